import "../plain-numbers/node-globals.ts";
import { realpathSync, statSync } from "node:fs";
import type { Claim } from "../../claims/claim.ts";
import { addAssumption } from "../../support/caveats.ts";
import { InputError, messageOf } from "../../support/errors.ts";
import { cureForMissingFile } from "../../support/missing-file.ts";
import { notingDrawsAtImport } from "../../support/random-draws.ts";
import { notingConstants } from "../../support/shared-equals.ts";
import type { Checkout } from "../git/checkout.ts";
import { standingRefusal, withdrawRefusal } from "../git/refusal.ts";
import { numericDefinitions } from "../guard/rewritten-copies.ts";
import { Globals } from "../isolation/globals.ts";
import { locationOf } from "../locations.ts";
import type { ParameterReader } from "../parameters.ts";
import { noteLoaded } from "./imitated-programs.ts";
import type { Mode } from "./instance.ts";
import { importRunningCopy } from "./running-copy.ts";

export interface LoadedModule {
  readonly exports: Readonly<Record<string, unknown>>;
  /** Stands for all the code that was loaded, packages included, for telling its versions apart. */
  readonly source: string;
  /** All that its own code has made with `claim`, exported or not. */
  readonly claims: readonly Claim[];
  files(): LoadedFiles;
}

/** What a program has loaded so far, as nearly as its loader can tell. */
export interface LoadedFiles {
  readonly surely: readonly string[];
  /** These include the others. */
  readonly perhaps: readonly string[];
}

/** Runs a JavaScript or TypeScript module from anywhere on disk. */
export async function loadModule(path: string, parameters?: ParameterReader): Promise<LoadedModule> {
  let entry: string;
  try {
    entry = realpathSync(path);
  } catch (error) {
    const missing = ["ENOENT", "ENOTDIR"].includes((error as NodeJS.ErrnoException).code ?? "");
    throw new InputError(
      `cannot load ${path}: ${missing ? `there is no such file; ${cureForMissingFile(path)}` : messageOf(error)}`,
    );
  }
  if (!statSync(entry).isFile()) throw new InputError(`cannot load ${path}: it is not a file; name a module in it`);
  return run(path, entry, parameters);
}

/** Runs the module that `git:REV:path` names, in a checkout of that revision. */
export async function loadRevision(specifier: string, parameters?: ParameterReader): Promise<LoadedModule> {
  const { checkOutModule } = await import("../git/revision.ts");
  const { entry, checkout } = await checkOutModule(specifier);
  return run(specifier, entry, parameters, checkout);
}

/** `label` is what the user called the module. */
async function run(
  label: string,
  entry: string,
  parameters?: ParameterReader,
  checkout?: Checkout,
): Promise<LoadedModule> {
  const [{ Program }, { Instance }, { withoutTags }, { notePreloads }] = await Promise.all([
    import("./program.ts"),
    import("./instance.ts"),
    import("./node-loader.ts"),
    import("./preloads.ts"),
    importRunningCopy(),
  ]);
  const program = new Program(entry, checkout, parameters);
  const undeclared = new Set<string>();
  let [mode, why]: [Mode, string] = ["native", ""];
  for (;;) {
    const instance: InstanceType<typeof Instance> = new Instance(program, new Set(undeclared), mode);
    try {
      notePreloads(checkout);
      const before = numericDefinitions.length;
      const start = () => notingDrawsAtImport(() => notingConstants(() => instance.start(label)));
      const exports = await Globals.importing(start, checkout && program.folder);
      const refusal = checkout && standingRefusal();
      if (refusal) throw new Error(refusal);
      const handed = numericDefinitions.splice(before);
      if (handed.length > 0 || Object(exports.default).numbers === true) {
        (await import("./rewritten-instance.ts")).provideRewrittenCopies(
          program,
          exports.default,
          handed,
          instance.namesFor,
        );
      }
      noteLoaded(label, program);
      const files = () => {
        const perhaps = program.sourcesSoFar.map(({ file }) => file).sort();
        return { perhaps, surely: perhaps.filter((file) => instance.hasRun(file)) };
      };
      return { exports, source: program.seal(), claims: instance.claims, files };
    } catch (error) {
      const problem = (checkout && withdrawRefusal()) ?? withoutTags(messageOf(error));
      // Node links all modules before it runs any. A type, or a field of JSON or CommonJS, may yet supply the name.
      const [, name] = /does not provide an export named '(.+)'$/.exec(problem) ?? [];
      if (mode === "native" && instance.needsAllRequired) [mode, why] = ["required", instance.needsAllRequired];
      else if (mode === "required" && /Top-level await|cannot be had from/.test(problem)) {
        addAssumption(`${label} runs as an ES module (it has a top-level await, though ${why})`);
        mode = "native only";
      } else if (name !== undefined && !undeclared.has(name)) undeclared.add(name);
      else throw new InputError(`cannot load ${label}: ${problem}${locationOf(error)}`);
    }
  }
}
