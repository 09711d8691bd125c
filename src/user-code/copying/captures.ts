import type { AnyNode } from "acorn";
import {
  childrenOf,
  isFunction,
  type ParsedFunction,
  type Reference,
  type Scope,
  type Variable,
} from "../../support/function-syntax.ts";

/** A variable that stands for one visit to its scope. */
export const tokenOf = ({ block }: Scope) => `$$scope${block.start}`;

/** Works out which variables each name in a function means, and what each function inside it captures. */
export class Captures {
  readonly parents = new Map<AnyNode, AnyNode>();
  readonly references = new Map<AnyNode, Reference>();
  /** By the block that must declare it. */
  readonly tokens = new Map<AnyNode, string>();
  private readonly functionScopes = new Map<AnyNode, Scope>();

  constructor(private readonly parsed: ParsedFunction) {
    const link = (node: AnyNode): void => {
      for (const child of childrenOf(node)) {
        this.parents.set(child, node);
        link(child);
      }
    };
    link(parsed.expression);
    for (const scope of parsed.scopes) {
      for (const reference of scope.references) this.references.set(reference.identifier, reference);
      if (scope.type === "function") this.functionScopes.set(scope.block, scope);
      const block = blockOf(scope);
      if (block && scope.variables.some(isReassigned)) this.tokens.set(block, tokenOf(scope));
    }
  }

  /** The names that the function takes from outside. */
  get freeNames(): string[] {
    const free = [...this.references.values()].filter(({ resolved }) => !resolved);
    return [...new Set(free.map(({ identifier }) => identifier.name))];
  }

  /**
   * Expressions for all that the function captures from a run, or undefined if some of that cannot be read. Two
   * closures may share a variable or have one each, with the same value, so a variable that changes brings its token.
   */
  of(code: AnyNode): string[] | undefined {
    const captured = new Set<string>();
    for (const { resolved } of this.functionScopes.get(code)?.through ?? []) {
      // The name of a function or a class, from inside it, always means that function or class.
      const isOwnName = resolved?.scope.block === code || resolved?.scope.block === this.parsed.root;
      if (!resolved || (isOwnName && resolved.scope.type !== "function")) continue;
      if (resolved.defs.length === 0) return undefined;
      captured.add(resolved.name);
      if (!isReassigned(resolved)) continue;
      const block = blockOf(resolved.scope);
      if (!block || code.start < block.start) return undefined;
      captured.add(tokenOf(resolved.scope));
    }
    for (const { type } of lexicalUses(code)) {
      if (type !== "ThisExpression") return undefined;
      if (code.type === "ArrowFunctionExpression") captured.add("this");
    }
    return [...captured];
  }

  /** The function or class member that `this` belongs to here, unless it lies outside of the copied code. */
  ownerOfThis(node: AnyNode): AnyNode | undefined {
    const parent = this.parents.get(node);
    return !parent || bindsThis(parent) ? parent : this.ownerOfThis(parent);
  }
}

function isReassigned({ references, defs }: Variable): boolean {
  // A `var` is assigned anew whenever its declaration is reached.
  const isDeclaredOnce = defs.length === 1 && defs[0]?.parent?.kind !== "var";
  return references.some((reference) => reference.isWrite() && !(reference.init && isDeclaredOnce));
}

function blockOf({ block, type }: Scope): AnyNode | undefined {
  const body = type === "function" && isFunction(block) ? block.body : block;
  return body.type === "BlockStatement" ? body : undefined;
}

function bindsThis({ type }: AnyNode): boolean {
  return ["FunctionExpression", "FunctionDeclaration", "PropertyDefinition", "StaticBlock"].includes(type);
}

/** Each `this`, `super` and `new.target` in a function that does not belong to a function further in. */
function lexicalUses(node: AnyNode): AnyNode[] {
  return childrenOf(node).flatMap((child) => {
    if (["ThisExpression", "Super", "MetaProperty"].includes(child.type)) return [child];
    return bindsThis(child) ? [] : lexicalUses(child);
  });
}
