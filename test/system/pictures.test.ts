import { execFileSync } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, expect, test } from "vitest";
import { combinations } from "../../src/support/lists.ts";
import { runCli } from "../helpers/run-cli.ts";
import { HOSTILE_NAMES, INSTANCES, instanceJson } from "../reports/pictures/instances.ts";

const folder = mkdtempSync(join(tmpdir(), "wmst-browser-"));
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
  args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
});
afterAll(() => browser.close());

async function open(words, stdin, colorScheme = "light") {
  const file = join(folder, "page.html");
  await runCli([...words, "--html", file], { stdin });
  const page = await browser.newPage({ colorScheme, offline: true });
  const events = [];
  for (const event of ["pageerror", "console", "dialog"]) page.on(event, (what) => events.push(`${event}: ${what}`));
  page.on("request", (request) => request.isNavigationRequest() || events.push(request.url()));
  await page.goto(pathToFileURL(file).href);
  return { page, events };
}

const edgesWith = (page, state) =>
  page.locator(`.canvas ${state}`).evaluateAll((found) => found.map((element) => Number(element.dataset.edge)));

const TRIANGLE = instanceJson(
  [
    ["a", "b"],
    ["b", "c"],
    ["a", "c"],
  ],
  (edge) =>
    [
      [3, 1],
      [1, 1],
      [2, 2],
    ][edge],
);

test("buttons and arrow keys step through a swap", async () => {
  const { page, events } = await open(["run", "-", "--algorithm", "gftp"], TRIANGLE);
  expect(await edgesWith(page, ".line.planned")).toEqual([1, 2]);

  await page.keyboard.press("ArrowRight");
  expect(await page.textContent("figcaption")).toBe(
    "Edge 0 (a–b, 3 → 1) arrives, and is accepted. It evicts edge 2 (a–c).",
  );
  expect(await edgesWith(page, ".line.arriving.accepted")).toEqual([0]);
  expect(await edgesWith(page, ".band.cycle")).toEqual([0, 1, 2]);
  expect(await edgesWith(page, ".line.evicted")).toEqual([2]);
  expect(await page.locator(".badge:visible").allTextContents()).toEqual(["▶", "✕"]);

  await page.click("text=Last");
  expect(await edgesWith(page, ".line.accepted")).toEqual([0, 1]);
  expect(await edgesWith(page, ".line.rejected")).toEqual([2]);
  await page.keyboard.press("ArrowLeft");
  await page.click("text=Back");
  expect(await page.textContent("output")).toBe("Step 1 of 3");
  expect(events).toEqual([]);
});

test("a slider moves through a long run, and follows the keys", async () => {
  const { page, events } = await open(["run", "-", "--algorithm", "gftp"], INSTANCES.grid);
  await page.getByRole("slider").fill("20");
  await page.keyboard.press("ArrowRight");
  expect(await page.textContent("output")).toBe("Step 21 of 31");
  expect(await page.getByRole("slider").inputValue()).toBe("21");
  expect(events).toEqual([]);
});

test("a counterexample opens at its failing step", async () => {
  const { page } = await open(["verify", "erratum-theorem9-counter", "--profile", "quick"]);
  expect(await page.textContent("output")).toMatch(/: the claim fails here$/);
  expect(await page.locator(".arriving .badge").textContent()).toBe("!");
  await page.keyboard.press("ArrowLeft");
  expect(await page.textContent("output")).not.toContain("fails");
});

test("two runs open where they first differ", async () => {
  const { page } = await open(["diff", "ftp", "gftp", "--profile", "quick", "--jobs", "1"]);
  expect(await page.textContent("output")).toBe("Step 2 of 3: the first difference");
});

test.each(["light", "dark"])(
  "in %s, text stands out, and the states of edges differ without colour",
  async (scheme) => {
    const { page } = await open(["run", "-"], TRIANGLE, scheme);
    const [paper, ink, lines] = await page.evaluate(() => {
      const brightness = (colour) => colour.match(/\d+/g).reduce((sum, part) => sum + Number(part), 0) / 765;
      const styles = [...document.querySelectorAll(".legend .line")].map((line) => getComputedStyle(line));
      return [
        brightness(getComputedStyle(document.querySelector(".label rect")).fill),
        brightness(getComputedStyle(document.querySelector(".label text")).fill),
        styles.map(({ strokeWidth, strokeDasharray }) => strokeWidth + strokeDasharray),
      ];
    });
    expect(scheme === "dark" ? ink - paper : paper - ink).toBeGreaterThan(0.7);
    expect(new Set(lines).size).toBe(4);
  },
);

test.each(Object.entries(INSTANCES))(
  "as a browser sets them, no labels collide on the %s instance",
  async (_, json) => {
    const { page, events } = await open(["run", "-", "--algorithm", "gftp"], json);
    for (const picture of [".canvas", ".plot"]) {
      const boxes = await page
        .locator(`${picture} text:visible`)
        .evaluateAll((texts) => texts.map((text) => text.getBoundingClientRect().toJSON()));
      const collide = ([a, b]) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      expect(boxes.length).toBeGreaterThan(8);
      expect([...combinations(boxes, 2)].filter(collide)).toEqual([]);
    }
    expect(events).toEqual([]);
  },
);

test("Graphviz reads the DOT, and shows each name as it was written", async () => {
  const { stdout } = await runCli(["draw", "-", "--format", "dot"], { stdin: INSTANCES.hostile });
  const { objects } = JSON.parse(execFileSync("dot", ["-Tjson"], { input: stdout, encoding: "utf8" }));
  const shown = objects.map((node) => node._ldraw_.find(({ op }) => op === "T").text);
  expect(shown).toEqual(HOSTILE_NAMES.map((name) => name.replace("\u001b", "\\u{1b}")));
});
