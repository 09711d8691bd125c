import { expect, test } from "vitest";
import { MAX_BYTES } from "../../src/formats/limits.ts";
import { readInstance } from "../../src/formats/read-instance.ts";
import { printable } from "../../src/support/printable.ts";
import { runCli } from "../helpers/run-cli.ts";
import { edgesOf, HEADER, read, refusalOf } from "./support.ts";

const TWO_PARTS = `${HEADER}x,y,1,1\na,a,1,1\na,b,5,5\nb,c,1,0\nb,a,2,2\n`;

test("a disconnected graph is refused with its components", async () => {
  expect(await refusalOf(TWO_PARTS)).toMatch(
    /2 components are:\n {2}3 vertices: "a", "b", "c"\n {2}2 vertices: "x", "y"\n.*--largest-component/,
  );
  const many = Array.from({ length: 50 }, (_, part) => `a${part},b${part},1,1\n`).join("");
  expect(await refusalOf(many)).toMatch(/50 components[\s\S]*42 more/);
});

test("notes and results name edges by their position in the file, whatever was dropped", async () => {
  const { status, stdout, stderr } = await runCli(["run", "-", "--largest-component", "--json"], { stdin: TWO_PARTS });
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    vertices: 3,
    edges: 3,
    opt: "2",
    results: [{ tree: [3, 4] }, { tree: [3, 4] }],
  });
  expect(stderr).toMatch(/1 loop.*\(edge 1\)\n.*3 of 5 vertices.*\n.*zero weight \(edge 3\).*\n.*parallel.*\(edge 4\)/);
});

test("the order survives the dropping of a loop", async () => {
  const edges = [
    [0, 1],
    [1, 1],
    [1, 2],
  ].map(([u, v]) => ({ u, v, predicted: 1, actual: 1 }));
  const { instance, fileIndex } = await read(JSON.stringify({ version: 1, edges, order: [2, 1, 0] }));
  expect(instance.order.map(fileIndex)).toEqual([2, 0]);
  expect(instance.names).toBeUndefined();
});

test("of equal components, the first in the file is kept, under its own names", async () => {
  expect(await edgesOf("3,2,1,1\n0,1,2,2", { largestComponent: true })).toEqual(["3 2 1 1"]);
});

test("a file is named in its errors", async () => {
  const errorOf = async (words, stdin = "") => {
    const { status, stderr } = await runCli(["run", ...words], { stdin });
    expect(status).toBe(2);
    return stderr;
  };
  expect(await errorOf(["absent.csv"])).toContain(
    "absent.csv: cannot read it: no such file or directory; check the path",
  );
  expect(await errorOf(["test"])).toBe("error: test: cannot read it: it is a folder; name a file in it\n");
  expect(await errorOf(["-"], "a,b,1,-1")).toMatch(/^error: standard input: line 1, column 4/);
});

test("every flag reaches the reader", async () => {
  const flags =
    "--u-column 4 --v-column 3 --predicted-column 2 --actual-column 1 --no-header --no-comments --delimiter bar " +
    "--decimal comma --encoding utf-16le --input-format table";
  const stdin = Buffer.from("1.500|1.000|a|#b", "utf16le");
  const { stdout } = await runCli(["run", "-", "--json", ...flags.split(" ")], { stdin });
  expect(JSON.parse(stdout)).toMatchObject({ opt: "1500", eta: "500" });
});

test("input past the limit on size is refused unread", async () => {
  await expect(readInstance(new Uint8Array(MAX_BYTES + 1))).rejects.toThrow(/limit of 256 MiB/);
});

test("names cannot steer a terminal", async () => {
  expect(printable("a\x1b[2J\n\u202eé👩‍🔬")).toBe("a\\u{1b}[2J\\u{a}\\u{202e}é👩‍🔬");
  expect(await refusalOf("\x1b[2J,b,1,1\nc,d,1,1")).toContain('"\\u{1b}[2J"');
});

test.each([{ format: "csv" }, { delimiter: "," }])("the option %j is refused", async (options) => {
  await expect(readInstance(Buffer.from("a,b,1,1\n"), options)).rejects.toThrow("must be one of");
});
