import { EventEmitter } from "node:events";
import { createRequire } from "node:module";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import {
  anyOfDomains,
  expectationsOf,
  instances,
  outcomesOf,
  parameterDomain,
  runsOf,
  statesOf,
  withChoice,
} from "../../generators/index.ts";
import { conjectureClaim } from "../../spec/conjecture.ts";
import { algorithmClaims, measureClaims } from "../../spec/index.ts";
import { atMost, check, claim, eta, fact, ftp, gftp, kruskal, opt, reference, trueCost } from "../../src/index.ts";
import { nameUses } from "../../src/support/outer-state/name-uses.ts";
import { folderWith } from "../helpers/folder-with.ts";
import { runCli } from "../helpers/run-cli.ts";

const TRIANGLE = { graphs: ["K3"], engines: ["symbolic"] };
const yes = () => fact(true, "yes");
const claimOn = (forAll, holds = yes, id = "a") => claim({ id, source: "", statement: "", forAll, holds });
const reportOn = async (forAll, holds) => (await check(claimOn(forAll, holds), TRIANGLE))[0];

/** A coin that never comes up in a test. */
function rareCoin() {
  let seed = 1;
  return () => {
    seed = (seed * 48271) % 2147483647;
    return seed === 0;
  };
}

const tossing = (coin) => ({ name: "tossing", start: (...given) => (coin() ? gftp : ftp).start(...given) });
const tossingRules = (coin) =>
  reference({ ...ftp, name: "tossing", begin: (...given) => (coin() ? gftp : ftp).begin(...given) });

describe("a generator that outlives its runs leaves no proof", () => {
  test.each([
    ["holds", (coin) => [instances(), () => fact(!coin(), "lucky")]],
    ["an algorithm", (coin) => [outcomesOf(tossing(coin))]],
    ["a reference", (coin) => [runsOf(tossingRules(coin))]],
    ["a mean", (coin) => [expectationsOf(tossingRules(coin))]],
    ["an observer", (coin) => [statesOf(ftp, { begin: () => coin(), after: () => false })]],
    ["a choice", (coin) => [withChoice(instances(), () => ({ heads: coin() }))]],
    ["a domain below a choice", (coin) => [withChoice(outcomesOf(tossing(coin)), () => ({}))]],
    ["a later domain", (coin) => [anyOfDomains(outcomesOf(ftp), outcomesOf(tossing(coin)))]],
    [
      "a model of one's own",
      (coin, inner = outcomesOf(tossing(coin))) => [{ ...inner, model: (...given) => inner.model(...given) }],
    ],
  ])("in %s", async (_, make) => {
    expect(await reportOn(...make(rareCoin()))).toMatchObject({
      verdict: "undecided",
      reason: expect.stringMatching(/^seed /),
    });
  });

  test("in a conjecture, or a game against an algorithm", async () => {
    const games = algorithmClaims(tossing(rareCoin())).filter(({ id }) => id.includes("lower-bound"));
    const conjecture = conjectureClaim("alg <= opt + 2*eta", tossing(rareCoin()));
    for (const each of [games[0], conjecture]) {
      const [{ evidence }] = await check(each, { profile: "quick", engines: ["exhaustive"] });
      expect(evidence[0].reason).toMatch(/^seed /);
    }
  });

  test("in a family, or a measure", async () => {
    const coin = rareCoin();
    const integers = { k: { from: 1, upTo: { quick: 2, default: 2, deep: 2 } } };
    const family = claimOn(parameterDomain({ family: "F", integers, build: () => ({ heads: coin() }) }));
    const [monotone] = measureClaims({ name: "m", measure: (instance) => (coin() ? opt : eta)(instance) });
    for (const each of [family, monotone]) {
      const [{ evidence }] = await check(each, { profile: "quick", maxVertices: 2, engines: ["exhaustive"] });
      expect(evidence[0].reason).toMatch(/^seed /);
    }
  });

  class Hidden {
    #state = { seed: 1n };
    toss() {
      this.#state = { seed: this.#state.seed * 3n };
      return this.#state.seed === 0n;
    }
  }
  function* tosses() {
    for (;;) yield false;
  }
  test.each([
    [
      "a private field",
      (hidden = new Hidden()) =>
        () =>
          hidden.toss(),
    ],
    [
      "a field that is read by a computed key",
      (used = { runs: 0 }) =>
        () => {
          used.runs++;
          return Object.values(used).includes(-1);
        },
    ],
    [
      "a proxy",
      (state = new Proxy({ seed: 1 }, {})) =>
        () =>
          ++state.seed === 0,
    ],
    [
      "a Buffer",
      (state = Buffer.alloc(1)) =>
        () =>
          ++state[0] < 0,
    ],
    ["a bound method", (hidden = new Hidden()) => hidden.toss.bind(hidden)],
    [
      "a typed array",
      (state = new Uint32Array([1])) =>
        () =>
          state.fill(state[0] * 48271)[0] === 0,
    ],
    [
      "an iterator",
      (each = tosses()) =>
        () =>
          each.next().value,
    ],
  ])("kept in %s", async (_, coin) => {
    expect((await reportOn(outcomesOf(tossing(coin())))).reason).toContain("outlives a run and changes in each");
  });

  const packaged = {
    "node_modules/coin/index.js": `exports.make = () => { const inner = (${rareCoin})(); return () => inner(); };`,
    "mine.mjs": `import { make } from "coin"; import { ftp } from "wmst"; const coin = make();
      export default { name: "mine", start: (...given) => (coin() ? () => true : ftp.start(...given)) };`,
    "k3.csv": "u,v,predicted,actual\n0,1,1,1\n0,2,1,1\n1,2,1,1\n",
  };
  test("in another file of TypeScript that runs as CommonJS", async () => {
    const folder = folderWith({
      "coin.ts": `export const coin = (${rareCoin})();`,
      "mine.ts": packaged["mine.mjs"]
        .replace('{ make } from "coin"', '{ coin } from "./coin"')
        .replace("const coin = make();", ""),
    });
    const words = ["valid-tree", "--graph", "K3", "--engine", "symbolic", "--json"];
    const { stdout } = await runCli(["verify", ...words, "--algorithm", join(folder, "mine.ts")]);
    expect(JSON.parse(stdout).claims[0].reason).toMatch(/^seed /);
  });

  test("nor an exact mean or worst case, though a package holds it", async () => {
    const folder = folderWith(packaged);
    const mine = ["--algorithm", join(folder, "mine.mjs")];
    const run = await runCli(["run", join(folder, "k3.csv"), "--expected", ...mine]);
    expect([run.status, run.stderr]).toEqual([1, expect.stringContaining("uses seed, which changes from run to run")]);
    const worst = await runCli(["worst", "--graph", "K3", ...mine]);
    expect([worst.status, worst.stdout]).toEqual([3, expect.stringContaining("seed outlives a run")]);
  });
});

describe("one claim cannot make another true", () => {
  const bound = ({ instance, tree }, factor) =>
    atMost(trueCost(instance, tree), opt(instance).add(eta(instance).scale(factor)));
  const secondOf = async (first, second, others = []) => {
    const claims = [first, ...others, second].map((holds, index) => claimOn(outcomesOf(gftp), holds, `c${index}`));
    return (await check(claims, TRIANGLE)).at(-1);
  };

  test.each([[[]], [[() => undefined]]])("through a record of settings, beside %s", async (others) => {
    const settings = { factor: 1 };
    const within = (given) => (run) => bound(run, Object.assign(settings, given).factor);
    expect((await secondOf(within({ factor: 2 }), within({}), others)).reason).toContain("have changed settings");
    expect(settings.factor).toBe(2);
  });

  test("through a list that it sorts", async () => {
    const factors = [1, 2];
    const largest = (run) => bound(run, factors.sort((a, b) => b - a)[0]);
    expect((await secondOf(largest, (run) => bound(run, factors[0]))).reason).toContain("have changed factors");
  });

  test("through the environment", async () => {
    vi.stubEnv("FACTOR", "1");
    const reading = (run) => bound(run, Number(process.env.FACTOR));
    const raising = (run) => {
      process.env.FACTOR = "2";
      return reading(run);
    };
    expect((await secondOf(raising, reading).finally(vi.unstubAllEnvs)).reason).toContain(
      "process.env.FACTOR is assigned",
    );
  });

  test("with samples alone, though they may share a generator", async () => {
    const sampled = (...all) =>
      check(
        all.map((holds, index) => claimOn(outcomesOf(gftp), holds, `c${index}`)),
        { graphs: ["K3"], engines: ["random"], samples: 5 },
      );
    const factors = [1, 2];
    const [, second] = await sampled(
      (run) => bound(run, factors.sort((a, b) => b - a)[0]),
      (run) => bound(run, factors[0]),
    );
    expect(second).toMatchObject({ verdict: "undecided", reason: expect.stringContaining("have changed factors") });

    const coin = rareCoin();
    const lucky = () => () => fact(!coin(), "lucky");
    const [{ verdict, evidence }] = await sampled(lucky(), lucky());
    expect([verdict, evidence[0].scope]).toEqual(["sampled", expect.stringContaining("changes to seed alter no")]);
  });

  test("through a variable", async () => {
    let factor = 1;
    const raising = (run) => {
      factor = 2;
      return bound(run, factor);
    };
    expect((await secondOf(raising, (run) => bound(run, factor))).reason).toContain("several claims read it");
  });
});

describe("a claim is no pass if it reads what a run leaves outside", () => {
  const [waiting, stats] = [new Set(), { left: 0 }];
  class Counting {
    static left = 0;
    constructor(graph, predicted) {
      this.tree = kruskal(graph, predicted);
      Counting.left = predicted.length;
      for (const edge of this.tree) waiting.add(edge);
    }
    arrive(edge) {
      stats.left = --Counting.left;
      return waiting.delete(edge);
    }
  }
  test.each([
    ["waiting", statesOf(Counting), () => fact(waiting.size === 0, "none waits")],
    [
      "something outside of themselves",
      statesOf(Counting),
      () =>
        fact(
          Object.values(stats).every((count) => count === 0),
          "all zero",
        ),
    ],
    ["something outside of themselves", statesOf(Counting), () => fact(Counting.left === 0, "none is left")],
    [
      "waiting",
      statesOf(Counting, { begin: () => waiting.size, after: () => 0 }),
      ({ notes }) => fact(notes === 0, "none"),
    ],
  ])("in %s, which each run empties again", async (place, forAll, holds) => {
    expect((await reportOn(forAll, holds)).reason).toContain(`runs change ${place},`);
  });

  test("or in a list that listeners keep", async () => {
    const [events, open] = [new EventEmitter(), []];
    events.on("open", () => open.push(1)).on("close", () => open.pop());
    class Emitting {
      constructor(graph, predicted) {
        this.tree = kruskal(graph, predicted);
        for (const _ of predicted) events.emit("open");
      }
      arrive(edge) {
        return events.emit("close") && this.tree.has(edge);
      }
    }
    expect((await reportOn(statesOf(Emitting), () => fact(open.length === 0, "none"))).reason).toContain("runs change");
  });

  class Alarm {
    count = 0;
    #isOn = false;
    set(count) {
      this.count = count;
    }
    hide(isOn) {
      this.#isOn = isOn;
    }
    get isOn() {
      return this.#isOn;
    }
  }
  const put = (list, value) => {
    list[0] = value;
  };

  test.each([
    ["a method", (alarm = new Alarm()) => [(count) => alarm.set(count), () => alarm.count], "alarm"],
    ["a private field", (alarm = new Alarm()) => [(count) => alarm.hide(count > 0), () => alarm.isOn], "alarm.#isOn"],
    [
      "an emitter",
      (counts = [0], bus = new EventEmitter().on("count", (count) => counts.fill(count))) => [
        (count) => bus.emit("count", count),
        () => counts[0],
      ],
      "bus",
    ],
    [
      "a mark",
      () => [(count) => count && performance.mark("alarm"), () => performance.getEntriesByName("alarm").length],
      "performance",
    ],
    ["a helper", (counts = [0]) => [(count) => put(counts, count), () => counts[0]], "counts"],
    [
      "a closure",
      (level = 0) => {
        const alarm = {
          set(count) {
            level = count;
          },
          get: () => level,
        };
        return [(count) => alarm.set(count), () => alarm.get()];
      },
      "level",
    ],
  ])("or else the scope names it, where a write by %s is too rare to be seen", async (_, make, place) => {
    const [write, read] = make();
    const start = (graph, predicted) => {
      const decide = ftp.start(graph, predicted);
      write(0);
      return (edge, weight) => {
        if (graph.n > 9) write(1);
        return decide(edge, weight);
      };
    };
    const calm = claimOn(outcomesOf({ name: "rare", start }), () => fact(!read(), "calm"));
    const [{ evidence }] = await check(calm, { ...TRIANGLE, graphs: ["K2"] });
    expect(evidence[0].scope).toContain(`changes to ${place} alter no answer`);
  });

  test("but may read a constant whose fields are named like those of a class", async () => {
    const config = { factor: 2 };
    class Scaled {
      constructor(graph, predicted) {
        this.factor = config.factor;
        this.tree = kruskal(graph, predicted);
      }
      arrive(edge) {
        return this.tree.has(edge);
      }
    }
    const report = await reportOn(statesOf(Scaled), ({ fields }) => fact(fields.factor === config.factor, "kept"));
    expect([report.verdict, report.warnings, report.evidence[0].scope.includes("assuming")]).toEqual([
      "proved",
      undefined,
      false,
    ]);
  });

  test("but may share a helper with a cache, and a constant", async () => {
    const [sizes, options] = [new Map(), { spare: 1 }];
    const sizeOf = ({ n }) => sizes.get(n) ?? (sizes.set(n, n - options.spare) && sizes.get(n));
    const start = (graph, predicted) => sizeOf(graph) && ftp.start(graph, predicted);
    const holds = ({ instance, tree }) => fact(tree.size * options.spare === sizeOf(instance.graph), "spans");
    expect((await reportOn(outcomesOf({ name: "sizing", start }), holds)).verdict).toBe("proved");
  });
});

test("a cache whose key leaves out the weights is no pass", async () => {
  const known = new Map();
  const holds = (instance) => {
    if (!known.has(instance.graph.n)) known.set(instance.graph.n, `${kruskal(instance.graph, instance.actual)}`);
    return fact(true, known.get(instance.graph.n));
  };
  const [{ reason }] = await check(claimOn(instances(), holds), { ...TRIANGLE, engines: ["exhaustive"] });
  expect(reason).toContain("have changed known");
});

test("nor is a claim that uses up an iterator, or an observer that keeps its notes outside", async () => {
  const sizes = [3].values();
  const holds = () => fact([...sizes].length <= 1, "few");
  expect((await reportOn(instances(), holds)).reason).toContain("sizes is an iterator");
  let last = 0;
  const after = (_instance, _before, edge) => {
    const isRepeated = last === -1;
    last = edge;
    return isRepeated;
  };
  expect((await reportOn(statesOf(ftp, { begin: () => false, after }))).reason).toContain("last is assigned in runs");
});

describe("harmless changes keep the proof", () => {
  const assumed = async (forAll, holds) => {
    const { verdict, evidence } = await reportOn(forAll, holds);
    return [verdict, /assuming that (.*)/.exec(evidence[0].scope)?.[1]];
  };

  test("a counter, a log and a record of the largest, of which the scope says nothing", async () => {
    let [calls, most] = [0, 0];
    const [log, stats] = [[], { runs: 0, limit: 3 }];
    const holds = ({ graph }) => {
      calls++;
      stats.runs += 1;
      most = Math.max(most, graph.n);
      log.push(graph.n);
      return fact(graph.n <= stats.limit, "small");
    };
    expect(await assumed(instances(), holds)).toEqual(["proved", undefined]);
    expect([calls > 0, most]).toEqual([true, 3]);
  });

  test("a cache, which the scope names", async () => {
    const [squares, weak] = [{}, new WeakMap()];
    const holds = ({ graph }) => {
      squares[graph.n] ??= graph.n ** 2;
      return fact(squares[graph.n] === 9 && !weak.has(graph), "nine");
    };
    expect(await assumed(instances(), holds)).toEqual([
      "proved",
      "changes to squares alter no answer, and that changes to weak alter no answer",
    ]);
  });

  test("an algorithm's scratch variable, which each run sets anew", async () => {
    let tree = null;
    const start = (graph, predicted) => {
      tree = kruskal(graph, predicted);
      return (edge) => tree.has(edge);
    };
    expect(await assumed(outcomesOf({ name: "scratch", start }))).toEqual([
      "proved",
      "changes to tree alter no answer",
    ]);
  });

  test("a package's state, which the scope names as a whole", async () => {
    const holds = ({ graph }) => fact(expect(graph.n).toBe(3) !== false, "three");
    expect(await assumed(instances(), holds)).toEqual(["proved", "changes to what packages keep alter no answer"]);
  });

  test("a module that a run requires", async () => {
    const require = createRequire(import.meta.url);
    expect(await assumed(instances(), () => fact(require("node:path").sep !== "", "found"))).toEqual([
      "proved",
      expect.stringContaining("the modules that runs require"),
    ]);
  });

  test("the clock", async () => {
    expect(await assumed(instances(), () => fact(Date.now() > 0, "late"))).toEqual([
      "proved",
      "no answer rests on the clock",
    ]);
  });
});

test.each([
  ["() => { a++; b.c += 1; d.push(e); (f++, 1); void g--; x && h++; }", "e x"],
  ["() => a++", "a"],
  ["() => { if (++a % 9 === 0) console.error(a); if (b) c(); }", "b c"],
  ["(a) => { let b = a; b = b + c; return { d: b.e }; }", "c .d .e"],
  ["() => { a = Math.max(a, 1); b[c] = 1; }", ".max Math c"],
  ["method() { return this.#a + b; }", "method return this a b"],
])("%s reads %s", (code, names) => {
  expect([...nameUses(code).read].join(" ")).toBe(names);
});
