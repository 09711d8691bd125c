import { expect, test } from "vitest";
import { statesOf } from "../../../generators/domains/states.ts";
import { everyState } from "../../../src/engines/every-run.ts";
import { stateKey } from "../../../src/engines/tracing/state-key.ts";
import { gftp } from "../../../src/problem/algorithms/gftp.ts";
import { swapHistory } from "../../../src/problem/runs/swaps.ts";
import { graphOf, rationals } from "../../helpers/graphs.ts";
import { plainSubjects } from "./support.ts";

const DIAMOND = graphOf("0-1 1-2 2-3 0-3 0-2");
const WEIGHTS = rationals(2, 2, 2, 1, 2, 3, 1, 2, 2, 1);
const domain = statesOf(gftp, swapHistory);

const keysOf = (subjects) => subjects.map(({ instance: _, ...moment }) => stateKey(moment)).sort();
const visited = (maxRemembered) =>
  keysOf(Array.from(everyState(domain, DIAMOND, WEIGHTS, maxRemembered), ({ subject }) => subject));

test("merging visits each state of plain enumeration once, and a short memory loses none", () => {
  const states = [...new Set(keysOf([...plainSubjects(domain, { shape: DIAMOND, arrivals: 5 }, WEIGHTS)]))];
  expect(visited()).toEqual(states);
  const forgetful = visited(40);
  expect(forgetful.length).toBeGreaterThan(states.length);
  expect([...new Set(forgetful)]).toEqual(states);
});
