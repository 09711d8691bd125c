import { InputError } from "../support/errors.ts";
import { at } from "../support/lists.ts";
import { listed, quoted } from "../support/printable.ts";
import { type ColumnFlags, ROLES, type Role } from "./read-options.ts";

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

/** The columns that a flag's value could mean or, without a flag, the role's names: in groups, the best first. */
export function candidates(names: readonly string[], role: Role, wanted: string | undefined): number[][] {
  const plainNames = names.map(plain);
  const among = (list: readonly string[], words: readonly string[]) =>
    list.flatMap((name, column) => (name !== "" && words.includes(name) ? [column] : []));
  const groups =
    wanted === undefined
      ? NAMES[role].map((tier) => among(plainNames, tier))
      : [among(names, [wanted]), among(plainNames, [plain(wanted)])];
  return groups.filter((group) => group.length > 0);
}

/** The column that a flag gives by number, if it does. */
export function numbered(wanted: string | undefined): number | undefined {
  return wanted !== undefined && /^[1-9]\d{0,5}$/.test(wanted) ? Number(wanted) - 1 : undefined;
}

/** Finds each role among the names, or says which flag would settle it. */
export function findColumns(
  names: readonly string[],
  flags: ColumnFlags,
  kind: "column" | "attribute",
  notes: string[],
): Columns {
  const groupsOf = (role: Role) => {
    const number = kind === "column" ? numbered(flags[role]) : undefined;
    return number !== undefined && number < names.length ? [[number]] : candidates(names, role, flags[role]);
  };
  const taken = ROLES.filter((role) => flags[role] !== undefined).flatMap((role) => groupsOf(role)[0] ?? []);
  const show = (column: number) => `${quoted(at(names, column))}${kind === "column" ? ` (${column + 1})` : ""}`;
  const find = (role: Role) => {
    const [wanted, flag, meaning] = [flags[role], `--${role}-column`, MEANINGS[role]];
    const [best, ...others] = groupsOf(role)
      .map((group) => group.filter((column) => wanted !== undefined || !taken.includes(column)))
      .filter((group) => group.length > 0);
    if (!best) {
      const among = `among ${listed(names, quoted)}`;
      if (wanted !== undefined) throw new InputError(`there is no ${kind} ${quoted(wanted)} for ${flag}, ${among}`);
      throw new InputError(`no ${kind} is named as the ${meaning} ("${role}"), ${among}; name one with ${flag}`);
    }
    if (best.length > 1) {
      throw new InputError(`the ${meaning} is ambiguous among the ${kind}s ${listed(best, show)}; choose with ${flag}`);
    }
    if (wanted === undefined && others.length > 0) {
      notes.push(`the ${meaning} is read from ${listed(best, show)}, not ${listed(others.flat(), show)}; see ${flag}`);
    }
    return at(best, 0);
  };
  const columns = distinct({ u: find("u"), v: find("v"), predicted: find("predicted"), actual: find("actual") });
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
