import type { Inapplicable, Inputs, Region } from "../../src/claims/domain.ts";
import type { Profile } from "../../src/claims/settings.ts";
import { InputError } from "../../src/support/errors.ts";
import { range } from "../../src/support/lists.ts";
import { refuseUnknownOptions } from "../../src/support/surplus-arguments.ts";
import { parameterArbitrary } from "./parameter-arbitrary.ts";
import { type AnySpace, type IntegerParameter, type Integers, lastSampled, realGrids } from "./parameter-space.ts";
import { simplerMembers } from "./simpler-members.ts";
import { restoreMember, storeMember } from "./stored-members.ts";

const SAMPLES: Readonly<Record<Profile, number>> = { quick: 20, default: 40, deep: 400 };

/** A family's parameters as inputs. A family makes its own graphs and weights, so settings for those play no part. */
export function parameterInputs(space: AnySpace): Inputs<Integers> {
  checkSpace(space);
  return {
    sample: ({ profile, samples = SAMPLES[profile] }) => ({
      description: describe(space, (parameter) => lastSampled(parameter, profile), describeReals(space)),
      samples,
      arbitrary: parameterArbitrary(space, profile),
    }),
    enumerate(engine, { profile }) {
      const obstacle = engine === "symbolic" ? obstacleToProof(space) : undefined;
      if (obstacle) return obstacle;
      const reals = engine === "symbolic" ? `all ${describeReals(space)}` : describeGrid(space);
      return { description: describe(space, ({ upTo }) => upTo[profile], reals), regions: regions(space, profile) };
    },
    simpler: (member) => simplerMembers(space, member),
    store: (member) => storeMember(space, member),
    restore: (stored) => restoreMember(space, stored),
  };
}

function checkSpace(space: AnySpace): void {
  const ofReals = ["grid", "range", "isInRange", "nonLinear"];
  refuseUnknownOptions("a family's reals", space.reals ?? {}, ofReals);
  const misplaced = ofReals.find((name) => name in space);
  if (misplaced) throw new InputError(`a family's ${misplaced} belongs inside its reals`);
  for (const [name, parameter] of Object.entries(space.integers)) {
    refuseUnknownOptions("a family's integer", parameter, ["symbol", "from", "upTo", "sampledUpTo"]);
    if (
      typeof parameter.upTo !== "object" ||
      ![parameter.from, ...Object.values(parameter.upTo)].every(Number.isInteger)
    )
      throw new InputError(
        `the from and upTo of ${name} must be integers, as in { from: 1, upTo: { quick: 3, default: 5, deep: 8 } }`,
      );
  }
  for (const [name, grid] of realGrids(space)) {
    if (name in space.integers) throw new InputError(`a family has both an integer and a real named ${name}`);
    if (grid.length === 0) throw new InputError(`the grid of ${name} is empty`);
    const stray = grid.find((value) => value.sign() <= 0);
    if (stray) throw new InputError(`a family's reals are positive, but the grid of ${name} has ${stray}`);
  }
}

function obstacleToProof({ reals }: AnySpace): Inapplicable | undefined {
  if (!reals) return { inapplicable: "the claim has no real parameter to prove it for" };
  return reals.nonLinear ? { inapplicable: "the claim is not linear in its real parameters" } : undefined;
}

function regions(space: AnySpace, profile: Profile): Region<Integers>[] {
  let shapes: Integers[] = [{}];
  for (const [name, { from, upTo }] of Object.entries(space.integers)) {
    shapes = shapes.flatMap((shape) =>
      range(upTo[profile] - from + 1).map((step) => ({ ...shape, [name]: from + step })),
    );
  }
  return shapes.map((shape) => ({
    name: Object.entries(shape).flat().join("") || "only",
    shape,
    grid: realGrids(space).map(([, grid]) => grid),
    arrivals: 0,
    parts: 1,
  }));
}

function describe(space: AnySpace, last: (parameter: IntegerParameter) => number, reals: string | undefined): string {
  const integers = Object.entries(space.integers).map(([name, parameter]) => {
    const { symbol = name, from } = parameter;
    if (!(last(parameter) >= from))
      throw new InputError(`${name} has no value in this profile; give it an upTo of ${from} or more`);
    return `${symbol} = ${from}${last(parameter) > from ? `…${last(parameter)}` : ""}`;
  });
  return [space.family, ...integers, ...(reals ? [reals] : [])].join(", ");
}

function describeReals({ reals }: AnySpace): string | undefined {
  return reals && `positive reals with ${reals.range ?? "no other condition"}`;
}

function describeGrid(space: AnySpace): string | undefined {
  const grids = realGrids(space).map(([name, grid]) => `${name} ∈ {${grid.join(",")}}`);
  return grids.join(", ") + (space.reals?.isInRange ? `, within ${space.reals.range}` : "");
}
