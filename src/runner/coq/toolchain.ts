import { execFile } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { digest } from "../../support/digest.ts";
import { InputError, Undecided } from "../../support/errors.ts";

const INSTALL = "On Debian or Ubuntu:\n  sudo apt-get install coq libcoq-mathcomp-ssreflect libcoq-mathcomp-zify";

/** A compiled library holds the digests of those that it needs, so these three stand for all that the proofs use. */
const LIBRARIES = ["Coq.Reals.Rpower", "Coq.micromega.Lra", "mathcomp.zify.zify"];

/** Coq's own setting reserves a large heap for each file, which takes a quarter of the time of a build. */
const OCAMLRUNPARAM = "s=2M,o=200";

/** The proofs give no pass. The message is a verdict's reason, and the detail is for whoever has to mend them. */
export class CoqFailure extends Undecided {
  constructor(
    message: string,
    readonly detail: string,
  ) {
    super(message);
  }
}

/** Runs Coq's programs in one folder, a limited number at a time. */
export class Toolchain {
  private readonly waiting: (() => void)[] = [];

  constructor(
    readonly folder: string,
    private idleCores: number,
  ) {}

  /** What the program printed. `purpose` completes the sentence "Coq could not …". */
  async run(purpose: string, program: "coqc" | "coqdep", words: readonly string[]) {
    if (this.idleCores > 0) this.idleCores--;
    else await new Promise<void>((resume) => this.waiting.push(resume));
    try {
      return await this.spawn(purpose, program, words);
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.idleCores++;
    }
  }

  /** Runs commands that no other file depends on, and returns their output. */
  async query(purpose: string, name: string, flags: readonly string[], commands: readonly string[]): Promise<string> {
    writeFileSync(join(this.folder, `${name}.v`), `${commands.join("\n")}\n`);
    return (await this.run(purpose, "coqc", [...flags, `${name}.v`])).stdout;
  }

  /** Coq's version, and a digest that changes with any upgrade of Coq or its libraries. */
  async identify(): Promise<{ readonly version: string; readonly identity: string }> {
    const { stdout } = await this.run("start", "coqc", ["--print-version"]);
    const lookups = LIBRARIES.map((library) => `Locate Library ${library}.`);
    const located = await this.query(
      "find its libraries",
      "Libraries",
      [],
      ["Set Printing Width 10000.", ...lookups],
    ).catch((failure: CoqFailure) => failure.detail);
    const files = Array.from(located.matchAll(/(?:bound to|loaded from) file\s+(.+\.vo)/g), ([, file = ""]) => file);
    if (files.length < LIBRARIES.length || !files.every(existsSync)) {
      throw new InputError(`--engine coq needs ${LIBRARIES.join(", ")}, and Coq did not find them all. ${INSTALL}`);
    }
    const identity = digest([stdout, ...files.map((file) => digest(readFileSync(file)))].join());
    return { version: stdout.replace(/\s.*/s, ""), identity };
  }

  private spawn(purpose: string, program: string, words: readonly string[]) {
    const options = { cwd: this.folder, env: { OCAMLRUNPARAM, ...process.env }, maxBuffer: Number.POSITIVE_INFINITY };
    return new Promise<{ readonly stdout: string; readonly stderr: string }>((resolve, reject) => {
      execFile(program, words, options, (error, stdout, stderr) => {
        if (!error) resolve({ stdout, stderr });
        else if (error.code === "ENOENT") {
          reject(new InputError(`--engine coq needs Coq, and there is no ${program} on the PATH. ${INSTALL}`));
        } else {
          const ending = error.signal ? `${program} was ended by ${error.signal}` : error.message;
          reject(new CoqFailure(`Coq could not ${purpose}`, stderr.trim() || ending));
        }
      });
    });
  }
}

/** As `Promise.all`, but it waits for all, so that no process outlives the folder that it works in. */
export async function allFinished<Result>(work: readonly Promise<Result>[]): Promise<Result[]> {
  await Promise.allSettled(work);
  return Promise.all(work);
}
