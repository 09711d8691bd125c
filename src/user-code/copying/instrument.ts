import type {
  AnyNode,
  AssignmentProperty,
  ClassBody,
  Identifier,
  MemberExpression,
  ObjectExpression,
  Property,
} from "acorn";
import { childrenOf, isFunction, type ParsedFunction } from "../../support/function-syntax.ts";
import { GLOBAL_CONSTRUCTORS, GLOBAL_PATHS, GLOBAL_VALUES, UNLISTED_MEMBERS } from "./allowed.ts";
import type { Captures } from "./captures.ts";

/** The kinds of node that need no more than their children do. Any kind that is not known here is refused. */
const PLAIN_NODES = new Set(
  `ArrayExpression ArrayPattern AssignmentExpression AssignmentPattern BreakStatement CallExpression ChainExpression
  ConditionalExpression ContinueStatement EmptyStatement ExpressionStatement IfStatement LabeledStatement
  LogicalExpression MethodDefinition ObjectPattern PrivateIdentifier PropertyDefinition RestElement ReturnStatement
  SequenceExpression SpreadElement Super SwitchCase SwitchStatement TemplateElement TemplateLiteral ThrowStatement
  UnaryExpression UpdateExpression VariableDeclaration VariableDeclarator YieldExpression`.split(/\s+/),
);

/** The functions of `Object` that the runtime stands in for. */
const CHECKED_PATHS = ["Object.assign", "Object.create", "Object.freeze"];

let sites = 0;

/** An expression that refuses when it is reached, and that can also be assigned to. */
const refusing = (what: string) => `$$.refuse(${JSON.stringify(what)}).never`;
const CAUGHT = `{ ${refusing("catches an exception")}; }`;

/**
 * Rewrites a function so that all the state of its runs can be read, and so that it refuses where it would keep state
 * anywhere else. In the result, `$$` is the `Runtime`, `$$outer` holds copies of the variables from outside, and
 * `$$parent` is the class that the function extends. It throws if the function cannot be rewritten at all.
 */
export class Instrumenter {
  constructor(
    private readonly parsed: ParsedFunction,
    private readonly captures: Captures,
    private readonly outerNames: ReadonlySet<string>,
  ) {}

  instrumented(): string {
    if (/\$\$(\W|outer|parent|scope|brand)/.test(this.parsed.text)) throw new SyntaxError("it has a name like $$");
    const { text, root } = this.parsed;
    return text.slice(0, root.start) + this.emit(root) + text.slice(root.end);
  }

  private emit(node: AnyNode): string {
    switch (node.type) {
      case "Identifier":
        return this.identifier(node);
      case "MemberExpression":
        return this.member(node);
      case "Property":
        return this.property(node);
      case "ObjectExpression":
        return this.object(node);
      case "ClassBody":
        return this.classBody(node);
      case "Literal":
        return node.regex ? refusing("uses a regular expression") : this.text(node);
      case "ThisExpression":
        return this.captures.ownerOfThis(node) ? "$$.self(this)" : refusing("uses a `this` from outside of a run");
      case "FunctionExpression":
      case "FunctionDeclaration":
      case "ArrowFunctionExpression":
        return this.function(node);
      case "ClassExpression":
      case "ClassDeclaration":
        if (node !== this.parsed.root) throw new SyntaxError("it declares a class");
        return `class ${node.id?.name ?? ""} ${node.superClass ? "extends $$parent" : ""} ${this.emit(node.body)}`;
      case "BlockStatement":
        return `{${this.prologue(node)}${this.withChildren(node).slice(1)}`;
      case "ForStatement":
      case "ForInStatement":
      case "ForOfStatement":
      case "WhileStatement":
      case "DoWhileStatement":
        return this.withChildren(node, (child, text) => (child === node.body ? `{ $$.turn(); ${text} }` : text));
      case "TryStatement":
        // Strict code throws where the original could not, such as on a write to a constant.
        return `try ${this.emit(node.block)} catch ${CAUGHT} ${node.finalizer ? `finally ${this.emit(node.finalizer)}` : ""}`;
      case "NewExpression": {
        const parameters = node.arguments.map((each) =>
          each.type === "SpreadElement" ? this.emit(each) : this.operand(each),
        );
        const name = this.globalPath(node.callee);
        if (name === "Set" || name === "Map") return `$$.${name}(${[sites++, ...parameters].join()})`;
        return `new ${this.operand(node.callee)}(${parameters.join()})`;
      }
      case "BinaryExpression": {
        if (node.left.type === "PrivateIdentifier") return refusing("asks whether an object has a private field");
        if (node.operator !== "===" && node.operator !== "!==") return this.withChildren(node);
        const operands = [this.operand(node.left), this.operand(node.right), JSON.stringify(this.text(node))];
        return `${node.operator === "===" ? "" : "!"}$$.identical(${operands.join()})`;
      }
      default:
        if (PLAIN_NODES.has(node.type)) return this.withChildren(node);
        if (node.type.endsWith("Statement")) return `${refusing(`has a ${node.type}`)};`;
        return refusing(`uses ${this.text(node).slice(0, 40)}`);
    }
  }

  private text({ start, end }: AnyNode): string {
    return this.parsed.text.slice(start, end);
  }

  private operand(node: AnyNode): string {
    return `(${this.emit(node)})`;
  }

  private withChildren(node: AnyNode, edit = (_child: AnyNode, text: string) => text): string {
    let [result, position] = ["", node.start];
    for (const child of childrenOf(node)) {
      // Minified code has no space in `return"a"===b`, where a name now comes.
      const space = child.type === "TemplateElement" ? "" : " ";
      result += this.parsed.text.slice(position, child.start) + space + edit(child, this.emit(child)) + space;
      position = child.end;
    }
    return result + this.parsed.text.slice(position, node.end);
  }

  private identifier(node: Identifier): string {
    const reference = this.captures.references.get(node);
    const { name } = node;
    if (!reference) return name;
    const parent = this.captures.parents.get(node);
    if (reference.resolved) {
      // In sloppy mode, `arguments` and the parameters are the same variables.
      const { scope, defs } = reference.resolved;
      const isAlias = defs.length === 0 && isFunction(scope.block) && scope.block.params.length > 0;
      const isCounted = parent?.type === "MemberExpression" && nameOf(parent) === "length";
      return isAlias && !isCounted ? refusing("uses `arguments` beside named parameters") : name;
    }
    if (reference.isWrite()) return refusing(`assigns to ${name}, which outlives a run`);
    const isCalled = parent?.type === "CallExpression" && parent.callee === node;
    if (this.outerNames.has(name)) return isCalled ? `$$.unbound($$outer.${name})` : `$$outer.${name}`;
    const isConstructor =
      isCalled ||
      (parent?.type === "NewExpression" && parent.callee === node) ||
      (parent?.type === "BinaryExpression" && parent.operator === "instanceof" && parent.right === node);
    return GLOBAL_VALUES.has(name) || (isConstructor && GLOBAL_CONSTRUCTORS.has(name))
      ? name
      : refusing(`uses ${name}`);
  }

  /** Such as "Math.max", where the node is a global or a member of one. */
  private globalPath(node: AnyNode): string | undefined {
    if (node.type === "Identifier") {
      const isGlobal = this.captures.references.get(node)?.resolved === null && !this.outerNames.has(node.name);
      return isGlobal ? node.name : undefined;
    }
    const owner = node.type === "MemberExpression" && !node.computed ? this.globalPath(node.object) : undefined;
    return owner && `${owner}.${nameOf(node as MemberExpression)}`;
  }

  private member(node: MemberExpression): string {
    const { object, property } = node;
    const name = nameOf(node);
    const parent = this.captures.parents.get(node);
    if (property.type === "PrivateIdentifier") return this.withChildren(node);
    if (this.isWritten(node)) {
      if (object.type === "Super" || isInChain(node)) return refusing(`assigns to ${this.text(node)}`);
      if (name === undefined || name === "length" || isOfAllObjects(name)) {
        const key = name === undefined ? this.operand(property) : JSON.stringify(name);
        return `$$.writableAt(${this.operand(object)}, ${key})[$$.checkedKey]`;
      }
      return `$$.writable(${this.operand(object)}).${name}`;
    }
    const path = this.globalPath(node);
    if (path && GLOBAL_PATHS.has(path)) return path;
    if (path && CHECKED_PATHS.includes(path)) return `$$.${path}`;
    if (path && object.type === "Identifier" && !GLOBAL_VALUES.has(object.name)) return refusing(`uses ${path}`);
    if (name === undefined)
      return this.withChildren(node, (child, text) => (child === property ? `$$.key((${text}))` : text));
    if (!UNLISTED_MEMBERS.has(name)) return this.withChildren(node);
    if (object.type === "Super" || isInChain(node)) return refusing(`uses ${this.text(node)}`);
    if (!isOfAllObjects(name)) return `$$.holderOf(${this.operand(object)}, "${name}").${name}`;
    const isCalled = parent?.type === "CallExpression" && parent.callee === node;
    const isLink = (name === "constructor" || name === "prototype") && !isCalled;
    return isLink ? `$$.constant(${this.withChildren(node)})` : refusing(`uses the built-in member ${name}`);
  }

  private isWritten(node: AnyNode): boolean {
    const parent = this.captures.parents.get(node);
    switch (parent?.type) {
      case "AssignmentExpression":
      case "AssignmentPattern":
      case "ForInStatement":
      case "ForOfStatement":
        return parent.left === node;
      case "UnaryExpression":
        return parent.operator === "delete";
      case "Property":
        return parent.value === node && this.captures.parents.get(parent)?.type === "ObjectPattern";
      case "ChainExpression":
        return this.isWritten(parent);
      default:
        return parent?.type === "UpdateExpression" || parent?.type === "ArrayPattern" || parent?.type === "RestElement";
    }
  }

  private property(node: Property | AssignmentProperty): string {
    const { key, value, computed, shorthand } = node;
    const isPattern = this.captures.parents.get(node)?.type === "ObjectPattern";
    const name = computed ? undefined : keyName(key);
    if (name === "__proto__" || (isPattern && UNLISTED_MEMBERS.has(name))) throw new SyntaxError(`it names ${name}`);
    if (shorthand) return `${name}: ${this.emit(value)}`;
    return this.withChildren(node, (child, text) => (computed && child === key ? `$$.key((${text}))` : text));
  }

  private object(node: ObjectExpression): string {
    const properties = node.properties.filter((property) => property.type === "Property");
    if (properties.some(({ kind }) => kind !== "init")) return refusing("makes an object with a getter or a setter");
    const methods = properties.filter(({ method }) => method);
    const captured = methods.map(({ value }) => this.captures.of(value));
    const names = node.properties.map((each) =>
      each.type === "Property" && !each.computed ? keyName(each.key) : undefined,
    );
    // Otherwise a later field could take the place of a method.
    const hasFixedNames = !names.includes(undefined) && new Set(names).size === names.length;
    if (methods.length === 0 || !hasFixedNames || captured.includes(undefined)) return this.withChildren(node);
    const listed = JSON.stringify(methods.map(({ key }) => keyName(key)));
    return `$$.methods(${this.withChildren(node)}, ${listed}, ${sites++}, () => [${[...new Set(captured.flat())]}])`;
  }

  /** A function that is left unregistered can still be called. A state that holds it is refused. */
  private function(node: AnyNode & { readonly async: boolean }): string {
    if (node.async) throw new SyntaxError("it has an async function");
    const text = this.withChildren(node);
    const parent = this.captures.parents.get(node);
    const isMethod = parent?.type === "MethodDefinition" || (parent?.type === "Property" && parent.method);
    if (node === this.parsed.root || isMethod || isCallback(node, parent)) return text;
    if (node.type !== "FunctionDeclaration") return this.registered(node, text) ?? text;
    // In sloppy mode, a function that is declared in a block is also a variable of the function around it.
    const isAtTop = isFunction(this.captures.parents.get(parent as AnyNode) as AnyNode);
    const name = this.text((node as AnyNode & { id: Identifier }).id);
    const isUsedOutside = [...this.captures.references.keys()].some(
      (use) => this.text(use) === name && (use.start < (parent?.start ?? 0) || use.start >= (parent?.end ?? 0)),
    );
    if (!isAtTop && isUsedOutside) throw new SyntaxError(`it declares ${name} in a block`);
    return text;
  }

  private registered(code: AnyNode, text: string): string | undefined {
    const captured = this.captures.of(code);
    return captured && `$$.closure(${text}, ${sites++}, () => [${captured}])`;
  }

  private prologue(block: AnyNode): string {
    const token = this.captures.tokens.get(block);
    const declared = childrenOf(block).filter((child) => child.type === "FunctionDeclaration");
    // Of two functions with one name, only the last exists.
    const byName = new Map(declared.map((code) => [code.id?.name ?? "", code]));
    const registrations = [...byName].map(([name, code]) => `${this.registered(code, name) ?? ""};`);
    return (token ? `const ${token} = {};` : "") + registrations.join("");
  }

  /** Static fields are left out, since they are copied with the values that they have now. */
  private classBody({ body }: ClassBody): string {
    const members = body.filter((member) => {
      if (member.type === "StaticBlock") return false;
      if (member.computed && member.key.type !== "Literal" && this.globalPath(member.key) !== "Symbol.iterator") {
        throw new SyntaxError("its class has a computed member");
      }
      const isStaticField = member.type === "PropertyDefinition" && member.static;
      if (isStaticField && member.key.type === "PrivateIdentifier")
        throw new SyntaxError("it has a private static field");
      return !isStaticField;
    }) as Exclude<ClassBody["body"][number], { type: "StaticBlock" }>[];
    const isPrivate = ({ key }: (typeof members)[number]) => key.type === "PrivateIdentifier";
    const fields = members.filter(({ type }) => type === "PropertyDefinition");
    const hidden = fields.filter(isPrivate).map(({ key }) => `object.${this.text(key)}`);
    // A parent's constructor may return any object, which then gets the fields.
    const brand = fields.length > 0 || members.some(isPrivate) ? "#$$brand = $$.branded(this);" : "";
    const reader = `static { $$.privateFields.push((object) => (#$$brand in object ? [${hidden}] : undefined)); }`;
    return `{ ${brand} ${members.map((member) => this.emit(member)).join(";\n")};\n${members.some(isPrivate) ? reader : ""} }`;
  }
}

function keyName(key: AnyNode): string {
  return key.type === "Identifier" ? key.name : String(key.type === "Literal" && key.value);
}

function nameOf({ computed, property }: MemberExpression): string | undefined {
  return !computed && property.type === "Identifier" ? property.name : undefined;
}

/** Whether even a plain object or a class has a built-in member of this name. */
function isOfAllObjects(name: string): boolean {
  return name in Object.prototype || name === "prototype";
}

/** Whether an earlier `?.` could skip this member, so that it cannot be taken out of its place. */
function isInChain(node: AnyNode): boolean {
  if (node.type === "MemberExpression") return node.optional || isInChain(node.object);
  return node.type === "CallExpression" && (node.optional || isInChain(node.callee));
}

const TAKES_A_CALLBACK = /^(every|filter|find\w*|flatMap|forEach|from|map|reduce|some|sort|toSorted)$/;

/** Such a function is all but never kept, and registering it would take much of a run's time. */
function isCallback(node: AnyNode, parent: AnyNode | undefined): boolean {
  if (parent?.type !== "CallExpression" || parent.callee === node || parent.callee.type !== "MemberExpression")
    return false;
  return TAKES_A_CALLBACK.test(nameOf(parent.callee) ?? "");
}
