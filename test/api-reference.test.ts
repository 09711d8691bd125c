import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

const root = join(import.meta.dirname, "..");
const { exports: targets } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

const INTRODUCTION = `# API reference

Every export of the package, with the first paragraph of its doc comment. Editors show the full types. This page is generated: after a change to an
export, \`npx vitest run test/api-reference --update\` rewrites it.`;

const DECLARATION =
  /(?:\/\*\*((?:(?!\*\/).)*)\*\/\n)?^export (?:async )?(function|const|class|interface|type)\*? (\w+)/gms;
const REEXPORT = /^export (?:type )?\{([^}]*)\} from "([^"]+)"/gm;

/** The exports of a source file, followed through its re-exports. */
function exportsOf(file) {
  const text = readFileSync(file, "utf8");
  const declared = Array.from(text.matchAll(DECLARATION), ([, comment, kind, name]) => ({ name, kind, comment }));
  const passedOn = [...text.matchAll(REEXPORT)].flatMap(([, names, from]) => {
    const known = exportsOf(join(dirname(file), from));
    return names.match(/(?!type )\b\w+/g).map((name) => known.find((entry) => entry.name === name) ?? { name });
  });
  return [...declared, ...passedOn];
}

const entryPoints = Object.entries(targets)
  .filter(([, target]) => target.default)
  .map(([path, target]) => {
    const file = join(root, target.default.replace("dist/", "").replace(/\.js$/, ".ts"));
    const listed = exportsOf(file).filter(
      ({ name }, index, all) => all.findIndex((one) => one.name === name) === index,
    );
    return {
      specifier: `wmst${path.slice(1)}`,
      file,
      listed: listed.sort((a, b) => a.name.localeCompare(b.name, "en")),
    };
  });

test.each(entryPoints)("every export of $specifier is listed, and has a doc comment", async ({ file, listed }) => {
  const values = listed.filter(({ kind }) => kind !== "interface" && kind !== "type").map(({ name }) => name);
  expect(values.sort()).toEqual(Object.keys(await import(file)).sort());
  expect(listed.filter(({ comment }) => !comment).map(({ name }) => name)).toEqual([]);
});

test("docs/api.md is up to date", async () => {
  const line = ({ name, kind, comment = "" }) => {
    const [summary] = comment.split(/\n \*\n/);
    const text = summary.replaceAll(/\s*\n\s*\*?\s*/g, " ").replace("@deprecated", "Deprecated.");
    return `| \`${name}\` | ${kind === "interface" ? "type" : kind} | ${text.trim().replaceAll("|", "\\|")} |`;
  };
  const sections = entryPoints.map(({ specifier, listed }) =>
    [`## \`${specifier}\``, "", "| Name | Kind | What it is |", "| --- | --- | --- |", ...listed.map(line)].join("\n"),
  );
  await expect(`${[INTRODUCTION, ...sections].join("\n\n")}\n`).toMatchFileSnapshot("../docs/api.md");
});
