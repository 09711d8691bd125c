import { EdgeSet } from "../../problem/graphs/edge-set.ts";
import { Rational } from "../../problem/numbers/rational.ts";
import { InputError } from "../../support/errors.ts";
import { isTrusted } from "../../support/trust.ts";

/** A global variable, an environment variable, or a member of a class that all share. Undefined stands for its absence. */
interface Change {
  readonly owner: object;
  readonly key: PropertyKey;
  readonly before: PropertyDescriptor | undefined;
  readonly after: PropertyDescriptor | undefined;
}

const CLASSES = [
  ...[Object, Function, Array, Map, Set, WeakMap, WeakSet, Number, BigInt, String, Boolean],
  ...[Int8Array, Uint8Array, Int16Array, Uint16Array, Int32Array, Uint32Array, Float64Array],
  ...[EdgeSet, Rational],
];
const OWNERS: readonly object[] = [
  globalThis,
  process.env,
  Math,
  JSON,
  ...CLASSES.flatMap((type) => [type, type.prototype]),
];

/** What importing one program did to the globals, which all programs in a process share. */
export class Globals {
  private static installed: Globals | undefined;
  /** All as it is without any program's changes, once several programs have to be kept apart. */
  private static shared: Saved | undefined;

  private constructor(private readonly changes: readonly Change[]) {}

  /** Imports a program, and takes its changes back, so that the next one starts as it would in a process of its own. */
  static async of<Loaded>(name: string, load: () => Promise<Loaded>): Promise<[Loaded, Globals]> {
    Globals.uninstall();
    Globals.shared = undefined;
    const saved = save();
    const loaded = await load();
    const changes = changesSince(saved);
    const fixed = changes.find(({ after }) => after?.configurable === false);
    if (fixed) {
      throw new InputError(
        `${name} defines the global ${String(fixed.key)} for good, so the other side would use it too; make it configurable, or export it`,
      );
    }
    const globals = new Globals(changes);
    globals.put("before");
    return [loaded, globals];
  }

  /** From now on, a global that no import has set would be one for all programs. */
  static keepApart(): void {
    Globals.uninstall();
    Globals.shared = save();
  }

  /** Says why the programs may have seen each other's work, if one has set such a global. */
  static sharedSinceLoading(): string | undefined {
    if (!Globals.shared) return undefined;
    Globals.uninstall();
    const [change] = changesSince(Globals.shared);
    return (
      change &&
      `the global ${String(change.key)} was first set during a run, so the algorithms that are compared would share it; ` +
        "declare it in the module, with let or const"
    );
  }

  /** Returns a function that undoes all that programs do to the globals from now on. */
  static undoing(): () => void {
    const saved = save();
    return () => new Globals(changesSince(saved)).put("before");
  }

  private static uninstall(): void {
    Globals.installed?.put("before");
    Globals.installed = undefined;
  }

  get isEmpty(): boolean {
    return this.changes.length === 0;
  }

  /** Puts these in place of any other program's. */
  install(): void {
    if (Globals.installed === this) return;
    Globals.installed?.put("before");
    this.put("after");
    Globals.installed = this;
  }

  private put(time: "before" | "after"): void {
    for (const change of this.changes) {
      const { owner, key, [time]: field } = change;
      // The program may have given the variable a new value since.
      if (time === "before") Object.assign(change, { after: Object.getOwnPropertyDescriptor(owner, key) });
      if (field) Reflect.defineProperty(owner, key, field);
      else Reflect.deleteProperty(owner, key);
    }
  }
}

type Saved = ReturnType<typeof save>;

function save() {
  return OWNERS.map((owner) => ({ owner, fields: fieldsOf(owner) }));
}

function changesSince(saved: Saved): Change[] {
  return saved.flatMap(({ owner, fields }) => {
    const now = fieldsOf(owner);
    return [...new Set([...fields.keys(), ...now.keys()])]
      .map((key) => ({ owner, key, before: fields.get(key), after: now.get(key) }))
      .filter(isByTheProgram);
  });
}

function fieldsOf(owner: object): Map<PropertyKey, PropertyDescriptor | undefined> {
  return new Map(Reflect.ownKeys(owner).map((key) => [key, Object.getOwnPropertyDescriptor(owner, key)]));
}

/** Node's lazy globals turn from getters into values when they are first read. Our own are set while we load a program. */
function isByTheProgram({ key, before, after }: Change): boolean {
  if (before?.get || isTrusted(after?.value) || /^(WMST_|__zod_|Symbol\((#wmst|undici\.))/.test(String(key)))
    return false;
  return !before !== !after || !Object.is(before?.value, after?.value);
}
