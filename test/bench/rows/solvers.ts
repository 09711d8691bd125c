import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Row } from "../row.ts";

const EVERY = 10;

/** Every tenth linear program of the proof of gftp-upper-bound on K4. */
async function programsOf({ LinearSystem, check, claims }) {
  const programs = [];
  const { solve } = LinearSystem.prototype;
  LinearSystem.prototype.solve = function () {
    programs.push({ dimension: this.dimension, rows: [...this.rows] });
    return solve.call(this);
  };
  const bound = claims.find(({ id }) => id === "gftp-upper-bound");
  await check(bound, { engines: ["symbolic"], graphs: ["C~"] });
  LinearSystem.prototype.solve = solve;
  return programs.filter((_, index) => index % EVERY === 0);
}

function smtlibOf({ dimension, rows }) {
  const number = (value) => (value.sign() < 0 ? `(- ${value.abs()})` : `${value}`);
  const declarations = Array.from({ length: dimension }, (_, index) => `(declare-const x${index} Real)`);
  const assertions = rows.map(({ positions, coefficients, constant, strict }) => {
    const terms = positions.map((position, index) => `(* ${number(coefficients[index])} x${position})`);
    return `(assert (${strict ? ">" : ">="} (+ 0 ${number(constant)} ${terms.join(" ")}) 0))`;
  });
  return [...declarations, ...assertions].join("\n");
}

/** The second of two passes, with whether each program has a solution. */
async function timeOn(programs, isSolvable) {
  let [seconds, answers] = [0, []];
  for (let pass = 0; pass < 2; pass++) {
    const start = performance.now();
    answers = [];
    for (const program of programs) answers.push(await isSolvable(program));
    seconds = (performance.now() - start) / 1000;
  }
  return { seconds, answers };
}

export const solversRow: Row = {
  name: "solvers",
  summary: "our simplex beside HiGHS, and beside z3-solver after `npm install --no-save z3-solver` (20 seconds)",

  async *measure({ dist }) {
    const solver = ["highs", "highs-proposal", "integer-simplex", "linear-system"].map(
      (name) => `src/engines/solver/${name}`,
    );
    const paths = ["src/index", "spec/index", ...solver].map((path) => pathToFileURL(join(dist, `${path}.js`)).href);
    const built = Object.assign({}, ...(await Promise.all(paths.map((path) => import(path)))));
    const programs = await programsOf(built);
    const highs = await built.loadHighs();
    const peers = { HiGHS: ({ dimension, rows }) => "point" in built.proposeWithHighs(highs, dimension, rows) };

    const z3 = await import("z3-solver").then(({ init }) => init()).catch(() => undefined);
    const context = z3?.Context("bench");
    if (context) {
      peers["z3-solver"] = async (program) => {
        const one = new context.Solver("QF_LRA");
        one.fromString(smtlibOf(program));
        return (await one.check()) === "sat";
      };
    }

    const ours = await timeOn(programs, ({ dimension, rows }) => {
      const simplex = new built.IntegerSimplex(dimension);
      for (const row of rows) simplex.add(row);
      return "point" in simplex.propose();
    });
    for (const [name, isSolvable] of Object.entries(peers)) {
      const { seconds, answers } = await timeOn(programs, isSolvable);
      assert.deepEqual(answers, ours.answers);
      const work = `our simplex, ${programs.length} linear programs`;
      yield { work, seconds: ours.seconds, peer: { name, seconds }, target: "ratio < 1", met: ours.seconds < seconds };
    }
    z3?.em.PThread.terminateAllThreads();
  },
};
