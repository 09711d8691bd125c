import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { runCli } from "../helpers/run-cli.ts";

const folder = mkdtempSync(join(tmpdir(), "wmst-networkx-"));
afterAll(() => rmSync(folder, { recursive: true }));
const script = new URL("write-networkx-files.py", import.meta.url).pathname;
const graphs = JSON.parse(execFileSync("/usr/bin/python3", [script, folder], { encoding: "utf8" }));

describe.each(Object.keys(graphs))("a graph with %s, as NetworkX writes it", (name) => {
  const run = (file, ...flags) => runCli(["run", join(folder, name, file), "--json", ...flags]);
  const files = readdirSync(join(folder, name));

  test.each(files.filter((file) => file !== "weighted"))("%s gives NetworkX's own results", async (file) => {
    const { stdout, stderr } = await run(file);
    expect(stderr).not.toContain("error");
    expect(JSON.parse(stdout)).toMatchObject(graphs[name]);
  });

  test.each(files.filter((file) => file === "weighted"))("%s has one weight, which must be named as both", async () => {
    expect(await run("weighted")).toMatchObject({ status: 2, stderr: expect.stringContaining("one weight") });
    const { stdout } = await run("weighted", "--predicted-column", "3", "--actual-column", "3");
    expect(JSON.parse(stdout)).toMatchObject({ opt: graphs[name].opt, eta: "0" });
  });
});
