import type { Algorithm } from "../problem/algorithms/algorithm.ts";
import type { Caveats } from "../support/caveats.ts";
import { at, cached } from "../support/lists.ts";
import { nameShape } from "../support/outer-state/lasting-names.ts";
import { wrapping } from "../support/outer-state/wrapping.ts";
import { notingDraws } from "../support/random-draws.ts";
import { changedInPlace, Snapshot } from "../support/snapshot.ts";
import { isTrusted, trusted, withStatesOf } from "../support/trust.ts";
import type { Claim } from "./claim.ts";
import type { Domain, Model } from "./domain.ts";
import { DomainWarnings } from "./domain-warnings.ts";
import { isEmpty, LOST_FORMULA, withLostFormulas } from "./formula.ts";
import { traitsOf, withTraits } from "./model-traits.ts";
import { withConstantsOf } from "./outer-states.ts";
import { settingOf } from "./own-setting.ts";

/** A claim of the package's own, about its own algorithms or guarded ones. It is checked as it is, without `isolated`. */
export function trustedClaim<Subject>(claim: Claim<Subject>): Claim<Subject> {
  for (const code of codeOf(claim)) trusted(code);
  // Several claims are written with one record of witnesses.
  return { ...claim, witnesses: { ...claim.witnesses } };
}

/** The same for a claim that the package makes about algorithms, if all of those are trusted. */
export function claimAbout<Subject>(algorithms: readonly Algorithm[], claim: Claim<Subject>): Claim<Subject> {
  return algorithms.every(isTrusted) ? trustedClaim(claim) : claim;
}

/** Does an engine's work on the claims. States go unchecked only if all of their code is trusted. */
export function withStatesSeenBy<Result>(claims: readonly Claim[], work: () => Result): Result {
  settingOf(at(claims, 0))?.enter();
  return withStatesOf(claims.flatMap(codeOf), () => withConstantsOf(at(claims, 0), () => notingDraws(work)));
}

function codeOf({ holds, forAll, witnesses }: Claim): object[] {
  return [holds, forAll.model, ...Object.values(witnesses)];
}

/** What a claim's code has done in the unit of work in progress. */
interface Conduct {
  readonly warnings: Set<string>;
  write?: TypeError | undefined;
  /** Whether `holds` has returned a formula that could fail, if it has been called. */
  hasStated?: boolean | undefined;
  /** The warnings about the domain's code since this was last asked. */
  readonly aboutDomain: (() => string[]) | undefined;
}

const conducts = new WeakMap<Claim, Conduct>();

/** A stand-in for the claim, whose code cannot change what any other code sees: a write is undone, and is an error. */
export function isolated(original: Claim): Claim {
  const { forAll, holds, witnesses } = original;
  const standIn = isTrusted(forAll.model) ? undefined : cached(standIns, forAll, () => isolatedDomain(forAll));
  const conduct: Conduct = { warnings: new Set(), aboutDomain: standIn?.warnings.listener() };
  const watched = <Result>(who: string, read: (subject: unknown) => Result) =>
    isTrusted(read) ? read : reader(who, read.bind(original), conduct);
  const claim: Claim = {
    ...original,
    forAll: standIn?.domain ?? forAll,
    holds: isTrusted(holds) ? holds : noting(watched("holds", holds), conduct),
    witnesses: Object.fromEntries(
      Object.entries(witnesses).map(([name, witness]) => [name, watched(`the witness "${name}"`, witness)]),
    ),
  };
  wrapping(claim.holds, { holds });
  for (const [name, witness] of Object.entries(claim.witnesses)) wrapping(witness, { [name]: witnesses[name] });
  conducts.set(claim, conduct);
  return claim;
}

function noting(holds: Claim["holds"], conduct: Conduct): Claim["holds"] {
  return (subject) => {
    const { hasStated } = conduct;
    // Code that throws was on its way to a statement, and its error says all.
    conduct.hasStated = true;
    const formula = holds(subject);
    conduct.hasStated = hasStated || !isEmpty(formula);
    return formula;
  };
}

/** What a claim's code has shown of itself in one unit of work. */
export interface Signs extends Omit<Caveats, "objection"> {
  /** Whether `holds` returned a formula that could fail. Left out where it was not called, or is the package's own. */
  readonly hasStated?: boolean | undefined;
}

/** The warnings for a claim as a whole. Its formula may rightly be empty in some units, such as those on trees. */
export function warningsFrom(signs: readonly Signs[]): Pick<Signs, "warnings"> {
  const warnings = new Set(signs.flatMap((each) => each.warnings ?? []));
  if (signs.some(({ hasStated }) => hasStated === false) && !signs.some(({ hasStated }) => hasStated))
    warnings.add(ALWAYS_EMPTY);
  return warnings.size > 0 ? { warnings: [...warnings].sort() } : {};
}

const ALWAYS_EMPTY =
  "holds never returned more than an empty all([]), which is true, so nothing was checked. The loop that builds its parts " +
  "may never run, as when it counts up to tree.length in place of tree.size";

/** Ends a unit of work for an isolated claim. */
export function takeSigns(claim: Claim): Signs {
  const conduct = conducts.get(claim);
  if (!conduct) return {};
  const { hasStated } = conduct;
  const warnings = [...conduct.warnings, ...(conduct.aboutDomain?.() ?? []), ...(settingOf(claim)?.warnings() ?? [])];
  conduct.warnings.clear();
  conduct.write = conduct.hasStated = undefined;
  return { ...(warnings.length > 0 && { warnings }), ...(hasStated !== undefined && { hasStated }) };
}

function reader<Result>(who: string, read: (subject: unknown) => Result, conduct: Conduct) {
  const refusal = (path: string) => {
    conduct.write = new TypeError(changedInPlace(who, path));
    return conduct.write;
  };
  return (shared: unknown): Result => {
    // Code that wrote once is not run again beside the others: it could leave its change in a cache that they use.
    if (conduct.write) throw conduct.write;
    const { subject, snapshot } = ownSubject(shared);
    const run = () => withLostFormulas(() => read(subject));
    const { result, lost } = snapshot.reading(run, refusal);
    if (lost) conduct.warnings.add(`${who} ${LOST_FORMULA}`);
    return result;
  };
}

interface StandIn {
  readonly domain: Domain<unknown>;
  readonly warnings: DomainWarnings;
}

/** Claims with the very same domain must go on sharing one. */
const standIns = new WeakMap<Domain<unknown>, StandIn>();
/** For each subject, how a new model would make it. */
const remakes = new WeakMap<object, () => unknown>();

/** Where a snapshot cannot see all of a subject, each reader gets one of its own. */
function ownSubject(shared: unknown): { subject: unknown; snapshot: Snapshot } {
  const first = new Snapshot({ subject: shared });
  const remake = (first.hasCode || first.opaque.length > 0) && remakes.get(shared as object);
  if (!remake) return { subject: shared, snapshot: first };
  const subject = remake();
  const snapshot = new Snapshot({ subject });
  if (!snapshot.opaque.some((object) => first.opaque.includes(object))) return { subject, snapshot };
  throw new TypeError(
    "all claims would share an object with hidden state, such as an iterator or one with private fields; " +
      "keep lists, Maps, Sets and plain objects in notes and states",
  );
}

/** The same domain, whose model throws if it writes to the shape or to a weight, which other domains are given too. */
function isolatedDomain(domain: Domain<unknown>): StandIn {
  const warnings = new DomainWarnings();
  const refusal = (path: string) => new TypeError(changedInPlace("the domain", path));
  const model: Domain<unknown>["model"] = (shape, weights, recorder): Model<unknown> => {
    nameShape(shape);
    const given = new Snapshot({ shape, weights });
    const watched = <Result>(step: () => Result): Result => {
      const { result, lost } = given.reading(() => warnings.during(() => withLostFormulas(step)), refusal);
      if (lost) warnings.add(`an observer, an algorithm or other code in forAll ${LOST_FORMULA}`);
      return result;
    };
    const inner = given.reading(() => domain.model(shape, [...weights], recorder), refusal);
    const stray = !inner.next && Object.keys(inner).find((name) => !["start", "next", "subject"].includes(name));
    if (stray && typeof Reflect.get(inner, stray) === "function")
      warnings.add(`the model has ${stray} and no next, so it takes no step after start`);
    return {
      start: (choices) => watched(() => inner.start(choices)),
      ...(inner.next && { next: (state, choices) => watched(() => inner.next?.(state, choices)) }),
      subject(state) {
        const subject = watched(() => inner.subject(state));
        if (Object(subject) === subject) remakes.set(subject as object, () => model(shape, weights).subject(state));
        return subject;
      },
    };
  };
  wrapping(model, { "the model": domain.model });
  const { inputs, ignoresLabels, fingerprint } = domain;
  return { domain: withTraits({ ...domain, inputs, ignoresLabels, fingerprint, model }, traitsOf(domain)), warnings };
}
