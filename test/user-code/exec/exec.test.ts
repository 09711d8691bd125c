import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { Space } from "../../../src/engines/tracing/space.ts";
import { fingerprint } from "../../../src/problem/algorithms/fingerprint.ts";
import { Rational } from "../../../src/problem/numbers/rational.ts";
import { AlgorithmFault, InputError, Undecided } from "../../../src/support/errors.ts";
import { execAlgorithm } from "../../../src/user-code/exec/exec-algorithm.ts";
import { loadAlgorithm } from "../../../src/user-code/loading/load-algorithm.ts";
import { folderWith, writeFiles } from "../../helpers/folder-with.ts";
import { playTriangle, triangle } from "../guard/triangle.ts";

/** A shell script that rejects edge 1, logs what it reads, and runs `mischief` when a weight of 7 arrives. */
function speaker(mischief = ":") {
  const script = `cd "$(dirname "$0")"
while read -r line; do
  echo "$line" >> log
  case $line in
    *hello*) echo '{"name":"shell"}'; continue;;
    *start*) continue;;
    *'"weight":"7"'*) ${mischief};;
  esac
  edge=\${line#*edge\\":}; edge=\${edge%%,*}
  [ $edge = 1 ] && accept=false || accept=true
  echo "{\\"edge\\":$edge,\\"accept\\":$accept}"
done`;
  const folder = folderWith({ "mine.sh": script });
  return { folder, command: `sh "${folder}/mine.sh"`, read: (name) => readFileSync(join(folder, name), "utf8") };
}

const troubling = triangle({ actual: [7, 1, 1].map((value) => Rational.of(value)) });
const HASTY = { greeting: 20, answer: 1, afterHang: 1 };

test("the protocol, with exact weights, to one process", () => {
  const { command, read } = speaker();
  const algorithm = execAlgorithm(command);
  const actual = [Rational.of(1, 3), Rational.of(5, 2), Rational.of(10n ** 20n + 1n)];
  for (const _run of [1, 2]) expect(playTriangle(algorithm, triangle({ actual }))).toEqual([0, 2]);
  const run = [
    '{"type":"start","n":3,"edges":[[0,1],[1,2],[0,2]],"predicted":["3","1","2"]}',
    '{"type":"arrive","edge":0,"weight":"1/3"}',
    '{"type":"arrive","edge":1,"weight":"5/2"}',
    '{"type":"arrive","edge":2,"weight":"100000000000000000001"}',
  ];
  expect(read("log").trim().split("\n")).toEqual(['{"type":"hello","version":1}', ...run, ...run]);
  expect(algorithm.name).toBe("shell");
});

test("a message longer than a pipe holds arrives whole", () => {
  const { command, read } = speaker();
  const edges = Array.from({ length: 8000 }, (_, vertex) => [vertex, vertex + 1]);
  const predicted = edges.map(() => Rational.ONE);
  expect(execAlgorithm(command).start({ n: 8001, edges }, predicted)(0, Rational.ONE)).toBe(true);
  expect(JSON.parse(read("log").split("\n")[1]).edges).toEqual(edges);
});

test.each([
  ["echo debugging", "printed 'debugging"],
  [`echo '{"edge":0,"accept":"yes"}'; continue`, 'must print one line such as {"edge":0,"accept":true}'],
  [`echo '{"edge":0,"accept":true}'`, "must print one line"],
  ["yes | tr -d '\\n'", "printed 'yyyy"],
  ["echo first >&2; echo last >&2; exit 4", "exited with status 4 before it answered edge 0: last"],
  ["exit 0", "exited with status 0 before it answered edge 0"],
])("%s is a fault, and the next run starts afresh", (mischief, message) => {
  const algorithm = execAlgorithm(speaker(mischief).command);
  const attempt = vi.fn(() => playTriangle(algorithm, troubling));
  expect(attempt).toThrow(message);
  expect(attempt.mock.results[0].value).toBeInstanceOf(AlgorithmFault);
  expect(playTriangle(algorithm)).toEqual([0, 2]);
});

test("standard error is free for any amount of output", () => {
  expect(playTriangle(execAlgorithm(speaker("seq 100000 >&2").command), troubling)).toEqual([0, 2]);
});

test("a hang is waited for once, and all that the command started is stopped", async () => {
  const { command, read } = speaker("(while :; do echo >> beats; sleep 0.02; done) & wait");
  const algorithm = execAlgorithm(command, HASTY);
  for (const _replay of [1, 2])
    expect(() => playTriangle(algorithm, troubling)).toThrow("did not answer edge 0 in 1 s");
  expect(read("log").match(/hello/g)).toHaveLength(1);
  await vi.waitFor(async () => {
    const beats = read("beats");
    await new Promise((resolve) => setTimeout(resolve, 200));
    expect(read("beats")).toBe(beats);
  }, 10_000);
});

test("a command that does not start is bad input, and one that does not greet is at fault", () => {
  expect(() => execAlgorithm(" ")).toThrow(InputError);
  expect(() => execAlgorithm("./no-such-program")).toThrow(InputError);
  expect(() => execAlgorithm("./no-such-program")).toThrow(/status 127 .*no-such-program/);
  expect(() => execAlgorithm("cat")).toThrow(AlgorithmFault);
  expect(() => execAlgorithm("sleep 60", { ...HASTY, greeting: 0.1 })).toThrow("did not answer the greeting");
});

test("it takes no symbolic weights, and its fingerprint follows the files that it names", async () => {
  const { folder, command, read } = speaker();
  const algorithm = await loadAlgorithm(`exec:${command}`);
  expect(() => playTriangle(algorithm, triangle({ predicted: new Space(3).variables }))).toThrow(Undecided);
  writeFiles(folder, { "mine.sh": `${read("mine.sh")}\n# changed` });
  expect(fingerprint(await loadAlgorithm(`exec:${command}`))).not.toBe(fingerprint(algorithm));
});
