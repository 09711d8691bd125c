import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Argument, Command } from "commander";
import { messageOf } from "../../src/support/errors.ts";
import { benchFile } from "./processes.ts";
import type { Row } from "./row.ts";
import { algorithmsRow } from "./rows/algorithms.ts";
import { gftpFastRow } from "./rows/gftp-fast.ts";
import { huntMeanRow, leadsRow, samplesRow } from "./rows/hard.ts";
import { huntRow } from "./rows/hunt.ts";
import { runRow } from "./rows/run.ts";
import { solversRow } from "./rows/solvers.ts";
import { sweepRow } from "./rows/sweep.ts";
import { defaultVerifyRow, exhaustiveRow, fiveVerticesRow, symbolicRow } from "./rows/verify.ts";
import { formatMeasurement, HEADER } from "./table.ts";

const ROWS: readonly Row[] = [
  exhaustiveRow,
  symbolicRow,
  fiveVerticesRow,
  defaultVerifyRow,
  algorithmsRow,
  gftpFastRow,
  runRow,
  sweepRow,
  huntRow,
  huntMeanRow,
  leadsRow,
  samplesRow,
  solversRow,
];

const command = new Command("npm run bench --")
  .description("Measures wmst beside its peers. A wrong answer gives exit status 1; a missed target does not.")
  .addArgument(new Argument("[row...]", "the rows to measure; all by default").choices(ROWS.map(({ name }) => name)))
  .option("--dist <folder>", "the build to measure", benchFile("../../dist"))
  .addHelpText("after", `\nRows:\n${ROWS.map(({ name, summary }) => `  ${name.padEnd(15)}${summary}`).join("\n")}`)
  .parse();

const bench = { dist: resolve(command.opts().dist), scratch: mkdtempSync(join(tmpdir(), "wmst-bench-")) };
console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}\n\n${HEADER}`);
for (const row of ROWS.filter(({ name }) => command.args.length === 0 || command.args.includes(name))) {
  try {
    for await (const measurement of row.measure(bench)) console.log(formatMeasurement(measurement));
  } catch (error) {
    console.log(`${row.name} failed: ${messageOf(error)}`);
    process.exitCode = 1;
  }
}
rmSync(bench.scratch, { recursive: true });
