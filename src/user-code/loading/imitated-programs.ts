import { existsSync } from "node:fs";
import type { ParameterValues } from "../parameters.ts";
import type { Source } from "./compile.ts";
import { isTypeScript } from "./file-kinds.ts";
import type { Program } from "./program.ts";

/** A program of which Node did not load every part itself, with all that another process needs to run it. */
export interface Imitated {
  /** A path, or `git:REV:path`. */
  readonly specifier: string;
  readonly params: ParameterValues;
  readonly entry: string;
  /** The current folder. */
  readonly home: string;
  /** The same, or its twin in a revision's checkout. */
  readonly folder: string;
  /** What can run it without our loader, best first. */
  readonly runners: readonly Runner[];
  readonly tsconfig: string | undefined;
  /** Why a runner may be the one that is wrong, if it differs. */
  readonly excuse: string | undefined;
}

export type Runner = "Node" | "tsx";

const imitated: Imitated[] = [];

/** A call that may load a file, and not just wmst or a module of Node's. */
const LOADS_FILE =
  /\b(createRequire|meta\.resolve)\b|\b(require|import)\s*\((?!\s*["'](wmst\b|node:|(fs|os|path|url|util)["']))/;

/** Code that could tell how it was compiled or wrapped. */
const LOOKS_AT_ITS_FORM = /\btypeof (module|exports|require|__)|\bmodule\b(?!\.exports)|\.name\b|\bimport\.meta\b/;

export function noteIfImitated(specifier: string, program: Program): void {
  const { entry, home, checkout, project, sourcesSoFar: sources } = program;
  const typed = sources.filter(({ file }) => isTypeScript(file));
  const tsconfigs = new Set(typed.map(({ file }) => project.tsconfigOf(file)?.path));
  const [tsconfig] = [...tsconfigs].filter(Boolean);
  const isAlone =
    sources.length === 1 && tsconfig === undefined && !sources.some(({ code }) => LOOKS_AT_ITS_FORM.test(code));
  const isPlain = !program.departsFromNode && (isAlone || sources.every(isLeftToNode));
  if (isPlain && !sources.some(({ code }) => LOADS_FILE.test(code))) return;
  const runners: Runner[] = [
    ...(isTypeScript(entry) ? [] : ["Node" as const]),
    ...(typed.length > 0 ? ["tsx" as const] : []),
  ];
  const folder = [checkout?.place(home), checkout?.root].find((each) => each && existsSync(each));
  imitated.push({
    specifier,
    params: program.parameters.given,
    entry,
    home,
    folder: folder ?? home,
    runners,
    tsconfig,
    excuse: program.resolver.leadsBackToRevision
      ? "an installed package then gets today's files"
      : tsconfigs.size > 1
        ? "tsx knows only one of its tsconfigs"
        : undefined,
  });
}

function isLeftToNode({ format, sourceMap, borrows }: Source): boolean {
  return format === "module" && sourceMap === undefined && borrows.length === 0;
}

/** Those that were loaded since this was last asked. */
export function takeImitated(): Imitated[] {
  return imitated.splice(0);
}
