// Times changes in the review of the corpus's longest document, from the key to the painted page.
// Usage: node scripts/bench/review.js [FILE]
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { requirePart } from "../corpus-folder.js";
import { pep2rst } from "./measure.js";

const CHANGES = 15;
const legacyFiles = (corpus) =>
  readdirSync(corpus, { recursive: true })
    .filter((path) => path.endsWith(".txt"))
    .map((path) => join(corpus, path));
const file =
  process.argv[2] ??
  legacyFiles(requirePart(".")).sort((a, b) => statSync(b).size - statSync(a).size)[0];

/** Gives the next doubted passage the reading of this key, and waits for the frame. */
async function change(key) {
  const press = (pressed) => document.dispatchEvent(new KeyboardEvent("keydown", { key: pressed }));
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  press("j");
  await painted();
  const started = performance.now();
  press(key);
  await painted();
  return performance.now() - started;
}

const site = mkdtempSync(join(tmpdir(), "pep2rst-bench-"));
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
});
try {
  execFileSync(process.execPath, pep2rst("review", file, "--out-dir", site, "--quiet"));
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(pathToFileURL(join(site, "index.html")).href);
  await page.click("tbody a");
  const times = [];
  for (let count = 0; count < CHANGES; count++)
    times.push(await page.evaluate(change, count % 2 ? "5" : "1"));
  times.sort((a, b) => a - b);
  const median = times[Math.floor(CHANGES / 2)].toFixed(0);
  const slowest = times.at(-1).toFixed(0);
  console.log(`a change to ${basename(file)}: median ${median} ms, slowest ${slowest} ms`);
} finally {
  await browser.close();
  rmSync(site, { recursive: true, force: true });
}
