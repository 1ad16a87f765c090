import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { workspace } from "../support/cli.js";
import { python } from "../support/docutils.js";
import { DOUBTFUL, golden, proposal } from "../support/samples.js";
import { optional } from "../support/tools.js";

const executablePath = optional("chromium");
const twoDoubts = `${proposal(DOUBTFUL)}\nMore\n\n${DOUBTFUL.replace("Warming up", "Cooling down").replace(/^(?=.)/gm, "    ")}\n`;
const FILES = {
  "peps/calm.txt": proposal("Tea."),
  "peps/one.txt": proposal(DOUBTFUL),
  "peps/two.txt": twoDoubts,
  "pep2rst.config.json": { version: 1, code: { never: ["tea_time"] } },
};

test("without docutils the pages show the reST, and say why", () => {
  const { run, read } = workspace(FILES);
  expect(run("review", "peps", "-o", "site", "--python", "./no-python").status).toBe(0);
  expect(read("site/one.html")).toMatch(
    /The reST is shown instead[^<]*is not a Python that has docutils[\s\S]*class="shows-rst"/,
  );
});

test("a review replaces an earlier one, but no other site", () => {
  const { run, read } = workspace({ ...FILES, "docs/index.html": "Mine." });
  expect(
    [run("review", "peps", "-o", "site"), run("review", "peps", "-o", "site"), run("review", "peps", "-o", "docs")].map(
      ({ status }) => status,
    ),
  ).toEqual([0, 0, 2]);
  expect(read("docs/index.html")).toBe("Mine.");
});

describe.skipIf(!executablePath || !python)("in a browser", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({
      executablePath,
      args: ["--disable-background-networking", "--disable-component-update"],
    });
  });
  afterAll(() => browser?.close());

  async function open(files, name = "index.html", options = {}) {
    const space = workspace(files);
    space.run("review", "peps", "-o", "site");
    const page = await browser.newPage(options);
    const requests = [];
    page.on("request", (request) => requests.push(request.url()));
    await page.goto(pathToFileURL(space.path(`site/${name}`)).href);
    return { ...space, page, requests };
  }

  const press = async (page, keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };

  test("answers from two pages make a configuration that changes the chosen passage and no other", async () => {
    const { page, run, write, requests } = await open(FILES);
    const results = () => ["calm", "one", "two"].map((name) => run("convert", "--stdout", `peps/${name}.txt`).stdout);
    const [calm, one, two] = results();
    expect(await page.locator("tbody a").allTextContents()).toEqual(["peps/two.txt", "peps/one.txt", "peps/calm.txt"]);
    await page.click("text=peps/two.txt");
    await page.waitForLoadState();
    await press(page, "jjkj2");
    // Some browsers share no storage between local files.
    await page.evaluate(() => localStorage.clear());
    await Promise.all([page.waitForURL(/one\.html/), press(page, "f")]);
    await press(page, "j1");
    await page.click("#open-config");
    const [download] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
    const saved = readFileSync(await download.path(), "utf8");
    expect(JSON.parse(saved)).toEqual({
      ...FILES["pep2rst.config.json"],
      answers: {
        "peps/two.txt": [{ passage: "Cooling down", as: "paragraph" }],
        "peps/one.txt": [{ passage: "Warming up", as: "title", level: 2 }],
      },
    });
    write("pep2rst.config.json", saved);
    expect(two).toContain("Cooling down\n------------\n");
    expect(results()).toEqual([calm, one, two.replace("Cooling down\n------------\n", "Cooling down\n")]);
    expect(run("convert", "--strict", "--dry-run", "peps/one.txt").status).toBe(0);
    expect(requests.filter((url) => !/^(file|blob):/.test(url))).toEqual([]);
  });

  test("each passage stands beside its rendering, and a key switches to the reST", async () => {
    const { page } = await open({ "peps/a.txt": golden("example.txt") }, "a.html");
    const row = page.locator("section.passage", { hasText: "def steep" });
    expect(await row.locator(".page pre").textContent()).toMatch(/^def steep/);
    expect(await row.locator(".rst").isVisible()).toBe(false);
    await press(page, "s");
    expect([await row.locator(".rst").isVisible(), await row.locator(".page").isVisible()]).toEqual([true, false]);
  });

  test("a document's text is never markup, and its script links are inert", async () => {
    const hostile = '</pre><img src=x onerror="window.ran=1"><script>window.ran=1</script>';
    const source = proposal(`${hostile}\n\nGo to javascript:window.ran=1 or to http://example.org/ now.`).replace(
      "Title: Tea",
      `Title: ${hostile}`,
    );
    const { page } = await open({ "peps/<i>.txt": source });
    expect(await page.locator("main img, main script, main i").count()).toBe(0);
    await page.click("tbody a");
    await page.waitForLoadState();
    expect(await page.locator("main img, main script, header i").count()).toBe(0);
    expect(await page.locator("main a").evaluateAll((links) => links.map((link) => link.href))).toEqual([
      "http://example.org/",
    ]);
    expect(await page.locator("h1").textContent()).toBe(hostile);
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
  });

  test("a narrow dark window needs no sideways scrolling", async () => {
    const { page } = await open(FILES, "two.html", { viewport: { width: 380, height: 700 }, colorScheme: "dark" });
    expect(
      await page.evaluate(() => [
        document.documentElement.scrollWidth,
        getComputedStyle(document.body).backgroundColor,
      ]),
    ).toEqual([380, "rgb(20, 24, 29)"]);
  });
});
