import type { OrderedInstance } from "../problem/instance.ts";
import { InputError } from "../support/errors.ts";
import { at } from "../support/lists.ts";
import { listed, quoted } from "../support/printable.ts";
import { edgeToJson } from "./instance-json.ts";
import { type ColumnFlags, type ParseOptions, ROLES, type Role } from "./read-options.ts";

/** Where each role stands in a row, from 0. */
export type Columns = Readonly<Record<Role, number>>;

const tiers = (...lists: string[]) => lists.map((list) => list.split(" "));

/** Our own name, the usual ones, and rarer ones. An earlier tier wins, and two names of one tier are ambiguous. */
const NAMES: Record<Role, readonly (readonly string[])[]> = {
  u: tiers("u", "source from", "src node1 vertex1 tail start origin fromnode sourcenode initnode"),
  v: tiers("v", "target to", "dst dest node2 vertex2 head end destination tonode targetnode termnode"),
  predicted: tiers("predicted", "prediction predictedweight pred", "predictedcost estimate estimated forecast ŵ"),
  actual: tiers("actual", "weight true actualweight trueweight", "truth actualcost truecost real observed cost w"),
};

/** What a file with one weight may call it. */
const LENGTHS = tiers("length distance dist", "value time traveltime freeflowtime duration", "label");
const NEVER_WEIGHTS = ["", "id", "key", "index", "name", "a", "e"];

export const NO_WEIGHTS = "the edges have no weights, so every spanning tree would cost the same; add a weight to each";
export const MAKE_PREDICTIONS =
  "make predictions with --noise SIGMA (0 for perfect ones), or join them from a second file with --predicted-file FILE";

export const ONE_WEIGHT = `each edge has one weight, but needs a predicted and a true one; ${MAKE_PREDICTIONS}`;

const MEANINGS: Record<Role, string> = {
  u: "first end",
  v: "second end",
  predicted: "predicted weight",
  actual: "true weight",
};

/** Letter case, spaces, punctuation and a unit in brackets do not matter. */
function plain(name: string): string {
  return name
    .normalize()
    .toLowerCase()
    .replace(/(?<=.)[([][^()[\]]*[)\]]$/, "")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** Whether a name looks as if it gave the order of arrival. */
export function isOrderName(name: string): boolean {
  return ["order", "arrival", "arrivals", "arrivalorder", "arrivaltime"].includes(plain(name));
}

function among(names: readonly string[], words: readonly string[]): number[] {
  return names.flatMap((name, column) => (name !== "" && words.includes(name) ? [column] : []));
}

/** The columns that a flag's value could mean or, without a flag, the role's names: in groups, the best first. */
export function candidates(names: readonly string[], role: Role, wanted: string | undefined): number[][] {
  const plainNames = names.map(plain);
  const groups =
    wanted === undefined
      ? NAMES[role].map((tier) => among(plainNames, tier))
      : [among(names, [wanted]), among(plainNames, [plain(wanted)])];
  return groups.filter((group) => group.length > 0);
}

/** Where one weight is enough and none has the role's name: a column that is named as a weight, or is the only one left. */
export function likelyWeights(names: readonly string[], role: Role, ends: readonly number[]): number[][] {
  const plainNames = names.map(plain);
  const excluded = [...NEVER_WEIGHTS, ...(role === "actual" ? NAMES.predicted.flat() : [])];
  const left = [...plainNames.keys()].filter(
    (column) => !ends.includes(column) && !excluded.includes(at(plainNames, column)) && !isOrderName(at(names, column)),
  );
  const named = [...(role === "predicted" ? NAMES.actual : []), ...LENGTHS].map((tier) => among(plainNames, tier));
  const groups = named
    .map((group) => group.filter((column) => left.includes(column)))
    .filter((group) => group.length > 0);
  return groups.length === 0 && left.length === 1 ? [left] : groups;
}

export function picksByNumber(flags: ColumnFlags = {}): boolean {
  return ROLES.some((role) => numbered(flags[role]) !== undefined);
}

/** Names the columns, and shows the first edge as it was read. */
export function columnsNote(
  columns: Columns,
  names: readonly string[] | undefined,
  instance: OrderedInstance,
  line: number,
  only: ParseOptions["only"],
): string {
  const roles: readonly Role[] = only ? ["u", "v", only] : ROLES;
  const name = (role: Role) => (names?.[columns[role]] ? `, ${quoted(at(names, columns[role]))}` : "");
  const edge = edgeToJson(instance, 0);
  const weights = listed(roles.slice(2), (role) => `${role} ${edge[role]}`);
  return (
    `the columns are read as ${listed(roles, (role) => `${role} (${columns[role] + 1}${name(role)})`)}; ` +
    `the first edge, on line ${line}, is ${quoted(edge.u)}–${quoted(edge.v)} with ${weights}`
  );
}

/** The column that a flag gives by number, if it does. */
export function numbered(wanted: string | undefined): number | undefined {
  return wanted !== undefined && /^[1-9]\d{0,5}$/.test(wanted) ? Number(wanted) - 1 : undefined;
}

/** Finds each role among the names, or says which flag would settle it. */
export function findColumns(
  names: readonly string[],
  { columns: flags = {}, only }: ParseOptions,
  kind: "column" | "attribute",
  notes: string[],
): Columns {
  const groupsOf = (role: Role) => {
    const number = kind === "column" ? numbered(flags[role]) : undefined;
    return number !== undefined && number < names.length ? [[number]] : candidates(names, role, flags[role]);
  };
  const taken = ROLES.filter((role) => flags[role] !== undefined).flatMap((role) => groupsOf(role)[0] ?? []);
  const show = (column: number) => `${quoted(at(names, column))}${kind === "column" ? ` (${column + 1})` : ""}`;
  const find = (role: Role, ends: readonly number[] = []) => {
    const [wanted, flag, meaning] = [flags[role], `--${role}-column`, MEANINGS[role]];
    const named = groupsOf(role)
      .map((group) => group.filter((column) => wanted !== undefined || !taken.includes(column)))
      .filter((group) => group.length > 0);
    const isGuess = named.length === 0 && role === only && wanted === undefined;
    const [best, ...others] = isGuess ? likelyWeights(names, role, ends) : named;
    if (!best) {
      const known = `among ${listed(names, quoted)}`;
      if (wanted !== undefined) throw new InputError(`there is no ${kind} ${quoted(wanted)} for ${flag}, ${known}`);
      const weights = names.filter((name, column) => !ends.includes(column) && !NEVER_WEIGHTS.includes(plain(name)));
      if (ends.length > 0 && weights.length === 0) throw new InputError(NO_WEIGHTS);
      if (role === "predicted" && !only && weights.length === 1) throw new InputError(ONE_WEIGHT);
      const cure = `name one with ${flag}${role === "predicted" && !only ? `, or ${MAKE_PREDICTIONS}` : ""}`;
      throw new InputError(`no ${kind} is named as the ${meaning} ("${role}"), ${known}; ${cure}`);
    }
    if (best.length > 1) {
      throw new InputError(`the ${meaning} is ambiguous among the ${kind}s ${listed(best, show)}; choose with ${flag}`);
    }
    if (wanted === undefined && (others.length > 0 || isGuess)) {
      const rivals = others.length > 0 ? `, not ${listed(others.flat(), show)}` : "";
      notes.push(`the ${meaning} is read from ${listed(best, show)}${rivals}; see ${flag}`);
    }
    return at(best, 0);
  };
  const [u, v] = [find("u"), find("v")];
  const predicted = find(only ?? "predicted", [u, v]);
  const columns = distinct({ u, v, predicted, actual: only ? predicted : find("actual", [u, v]) });
  const [[unused] = []] = only === "actual" ? groupsOf("predicted") : [];
  if (unused !== undefined && unused !== predicted)
    notes.push(`the file's own predictions, in ${show(unused)}, are not used`);
  const order = names.findIndex((name, column) => isOrderName(name) && !Object.values(columns).includes(column));
  if (order >= 0) notes.push(`the ${kind} ${show(order)} is not read, and does not set the order of arrival`);
  return columns;
}

/** Only the two weights may share a column, which makes the predictions perfect. */
export function distinct(columns: Columns): Columns {
  const { u, v, predicted, actual } = columns;
  if (u !== v && ![predicted, actual].some((weight) => weight === u || weight === v)) return columns;
  throw new InputError("an end of the edges shares its column with another value; give --u-column and --v-column");
}
