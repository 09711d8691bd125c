import { isInstalled } from "../../support/paths.ts";
import type { ParameterValues } from "../parameters.ts";
import { compilesOtherwise, READS_NAME, type Source } from "./compile.ts";
import { isTypeScript } from "./file-kinds.ts";
import { preloads } from "./preloads.ts";
import type { Program } from "./program.ts";

export interface Named {
  /** A path, or `git:REV:path`. */
  readonly specifier: string;
  readonly params: ParameterValues;
}

/** A program that does not run here quite as Node alone would run it, with all that another process needs to run it. */
export interface Imitated extends Named {
  readonly entry: string;
  /** The current folder. */
  readonly home: string;
  /** The same, or its twin in a revision's checkout. */
  readonly folder: string;
  /** What may run it without our loader. All that can must agree with that. */
  readonly runners: readonly Runner[];
  readonly tsconfig: string | undefined;
  /** Why a runner may be the one that is wrong, if it differs. */
  readonly excuses: Readonly<Record<Runner, string | undefined>>;
  /** The programs that share its process: those that were loaded before it, and after. */
  readonly before: readonly Named[];
  readonly after: readonly Named[];
}

export type Runner = "Node" | "Node's require" | "tsx";

const loaded: { readonly specifier: string; readonly program: Program }[] = [];

/** A call that may load a file, and not just wmst or a module of Node's. */
const LOADS_FILE =
  /\b(createRequire|meta\.resolve)\b|\b(require|import)\s*\((?!\s*["'](wmst\b|node:|(fs|os|path|url|util)["']))/;

/** Code that could tell how it was compiled or wrapped. */
const LOOKS_AT_ITS_FORM = /\btypeof (module|exports|require|__)|\bmodule\b(?!\.exports)|\bimport\.meta\b/;

/** CommonJS that could tell `require` from `import`. */
const ASKS_WHO_LOADS = /\b(module\.parent|require\.main)\b(?! *[!=]==? *module)/;

/** Code that could touch what lies outside of its own modules. */
const REACHES_OUT =
  /\b(global|globalThis|process|prototype|eval|Function|__dirname|__filename)\b|\bimport\.meta\b|^\s*[A-Z]\w*\.\w+ =/m;

export function noteLoaded(specifier: string, program: Program): void {
  loaded.push({ specifier, program });
}

/** Of the programs that were loaded since this was last asked. */
export function takeImitated(): Imitated[] {
  const all = loaded.splice(0);
  const names = all.map(({ specifier, program }) => ({ specifier, params: program.parameters.given }));
  const mayDiffer = all.some(({ program }) => reachesOut(program));
  return all.flatMap(({ specifier, program }, index) => {
    if (!mayDiffer && isLoadedByNode(program) && preloads().length === 0) return [];
    const company = { before: names.slice(0, index), after: names.slice(index + 1) };
    return { specifier, params: program.parameters.given, ...company, ...wayToRun(program) };
  });
}

function reachesOut({ sourcesSoFar, usesNodeModules }: Program): boolean {
  return usesNodeModules || sourcesSoFar.some(({ code }) => REACHES_OUT.test(code));
}

/** Or else is one file that means the same however it is loaded. */
function isLoadedByNode({ entry, project, sourcesSoFar: sources, departsFromNode }: Program): boolean {
  if (departsFromNode || sources.some(({ code }) => LOADS_FILE.test(code) || ASKS_WHO_LOADS.test(code))) return false;
  const hasTsconfig = isTypeScript(entry) && project.tsconfigOf(entry) !== undefined;
  const looks = ({ code }: Source) => LOOKS_AT_ITS_FORM.test(code) || READS_NAME.test(code);
  const isAlone = sources.length === 1 && !hasTsconfig && !sources.some(looks);
  return isAlone || sources.every(isLeftToNode);
}

function isLeftToNode({ format, sourceMap, borrows }: Source): boolean {
  return format === "module" && sourceMap === undefined && borrows.length === 0;
}

function wayToRun({ entry, home, folder, project, resolver, sourcesSoFar }: Program) {
  const typed = sourcesSoFar.filter(({ file }) => isTypeScript(file));
  const tsconfig = typed.map(({ file }) => project.tsconfigOf(file)).find(Boolean);
  const mayBeRequired = sourcesSoFar.some(({ file, code }) => !isInstalled(file) && ASKS_WHO_LOADS.test(code));
  const runners: Runner[] = typed[0] ? ["tsx"] : [];
  if (!isTypeScript(entry)) runners.unshift("Node", ...(mayBeRequired ? ["Node's require" as const] : []));
  const needsOthers =
    [...resolver.aliasing].some((path) => path !== tsconfig?.path) ||
    typed.some((source) => !isInstalled(source.file) && compilesOtherwise(source, project, tsconfig));
  const ofNode = resolver.leadsBackToRevision ? "Node would give it some of today's files" : undefined;
  const ofTsx = ofNode ?? (needsOthers ? "tsx knows only one of its tsconfigs" : undefined);
  const excuses = { Node: ofNode, "Node's require": ofNode, tsx: ofTsx };
  return { entry, home, folder, runners, tsconfig: tsconfig?.path, excuses };
}
