import { type Change, ownEvents, put, revocably, watchGlobals } from "./global-changes.ts";

/** Node's own, since what users' code calls is watched. */
const { chdir } = process;

/**
 * What one loaded program has done to the globals and to the current folder. All programs in a process share those, so
 * each has its own put in place before its code runs. Otherwise a helper on a prototype, or a setting in `process.env`,
 * would be the same on both sides of a diff, whatever had changed.
 */
export class Globals {
  private static installed: Globals | undefined;
  private static loaded = 0;
  /** The changes that no program owns yet, and the programs that have run since they were last looked for. */
  private static unowned: (() => Change[]) | undefined;
  private static readonly recent = new Set<Globals>();
  private static objection: string | undefined;

  private readonly changes: Change[] = [];
  private readonly home = process.cwd();
  /** Where its import went, if it did. */
  private folder: string | undefined;
  private start: string | undefined;

  /** Those of the program that is being imported, or that was imported or run last. */
  static get current(): Globals | undefined {
    return Globals.installed;
  }

  /** Imports a program, which starts as it would in a process of its own, in `folder`. If that fails, its changes are taken back. */
  static async importing<Loaded>(load: () => Promise<Loaded>, folder?: string): Promise<Loaded> {
    Globals.objection = undefined;
    Globals.uninstall();
    const [own, changes, events] = [new Globals(), watchGlobals(), ownEvents()];
    Globals.installed = own;
    // A program may push flags for its libraries.
    process.argv = [...process.argv];
    let hasFailed = true;
    try {
      own.start = folder;
      if (folder !== undefined) chdir(folder);
      const loaded = await revocably(load);
      hasFailed = false;
      const [shared] = [...events].find(([name, count]) => process.listenerCount(name) > count) ?? [];
      if (Globals.loaded++ > 0 && shared !== undefined)
        Globals.objection ??= `two modules listen for ${String(shared)} on process, and would answer for each other; use an emitter of your own`;
      return loaded;
    } finally {
      own.changes.push(...changes());
      if (process.cwd() !== own.home) own.folder = process.cwd();
      Globals.uninstall();
      Globals.unowned = Globals.loaded > 1 ? watchGlobals() : undefined;
      Globals.recent.clear();
      if (!hasFailed) own.install();
      Globals.goHome();
    }
  }

  /** Goes back to the folder that the paths in a command start from. */
  static goHome(): void {
    const { installed } = Globals;
    if (installed?.folder !== undefined && installed.folder === process.cwd()) chdir(installed.home);
  }

  /** Gives what runs have changed to the program that ran. Where several did, it says why nothing that they do is a pass. */
  static settle(): string | undefined {
    const { installed, unowned, recent } = Globals;
    if (!unowned) return undefined;
    if (!installed || recent.size === 0) return Globals.objection;
    Globals.uninstall();
    const changes = unowned();
    if (changes[0] && recent.size > 1) {
      Globals.objection ??=
        `the global ${String(changes[0].key)} was first set during a run, so the modules that are compared would share it; ` +
        "declare it in the module, with let or const";
    }
    put(changes, "before");
    installed.changes.push(...changes);
    put(installed.changes, "after");
    Globals.installed = installed;
    recent.clear();
    return Globals.objection;
  }

  private static uninstall(): void {
    Globals.goHome();
    const stuck = put(Globals.installed?.changes ?? [], "before");
    if (stuck)
      Globals.objection ??= `the global ${String(stuck.key)} is defined for good, so all modules would share it`;
    Globals.installed = undefined;
  }

  /** Puts these in place of any other program's. */
  install(): void {
    if (Globals.installed !== this) {
      Globals.uninstall();
      put(this.changes, "after");
      Globals.installed = this;
    }
    if (this.folder !== undefined && this.folder !== process.cwd()) chdir(this.folder);
    if (Globals.unowned) Globals.recent.add(this);
  }

  /** Loads the program once more. It must not see what it left the first time, such as a variable that it set. */
  loadingAgain<Loaded>(load: () => Loaded): Loaded {
    this.install();
    put(this.changes, "before");
    const here = process.cwd();
    chdir(this.start ?? this.home);
    try {
      return load();
    } finally {
      chdir(here);
      put(this.changes, "after");
      this.install();
    }
  }

  /** As `install`, before work that is this program's alone. */
  enter(): void {
    if (Globals.installed !== this) Globals.settle();
    this.install();
  }
}
