import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { workspace } from "../support/cli.js";
import { DISPLAYS, MISREADINGS, served } from "../support/review.js";
import { DOUBTFUL, golden, proposal } from "../support/samples.js";
import { optional } from "../support/tools.js";

const executablePath = optional("chromium");
const steps = ["Warming up", "Steeping", "Pouring"]
  .map((head) => DOUBTFUL.replace("Warming up", head))
  .join("\n\n");
const usage =
  "Usage\n\n    Call it like this:\n\n        pot.fill(2)\n        pot.pour()\n\n    An oolong needs more time than any other oolong.\n";
const FILES = {
  "peps/calm.txt": proposal("An oolong."),
  "peps/one.txt": `${proposal(steps)}\n${usage}\nRinsing\n\n    Rinse the pot well.\n`,
  "pep2rst.config.json": { version: 1, code: { never: ["tea_time"] } },
};

test("a static review replaces an earlier one, but no other site", () => {
  const { run, read } = workspace({ ...FILES, "docs/index.html": "Mine." });
  expect(
    ["site", "site", "docs"].map((folder) => run("review", "peps", "-o", folder).status),
  ).toEqual([0, 0, 2]);
  expect(read("docs/index.html")).toBe("Mine.");
});

describe.skipIf(!executablePath)("in a browser", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({
      executablePath,
      args: ["--disable-background-networking", "--disable-component-update"],
    });
  });
  afterAll(() => browser?.close());

  async function visit(address, options = {}) {
    const page = await browser.newPage(options);
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    await page.goto(address);
    const press = async (keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    const texts = (selector) => page.locator(selector).allTextContents();
    const poll = (selector) => expect.poll(() => texts(selector), { timeout: 20_000 });
    const clickSource = (text, modifiers = []) =>
      page.locator(".source span", { hasText: text }).click({ modifiers });
    return { page, press, texts, poll, clickSource };
  }
  const ONE = "#peps%2Fone.txt";

  test("brackets are settled by key and overruled by click, and fix honours that", async () => {
    const text =
      "Pour it first [1, 2]. Then stir it slowly [1, 2].\n\nThe default is [1]. It gives [2].";
    const { address, config, run, read } = await served({
      "peps/one.txt": `${proposal(text)}\nReferences\n\n    [1] One\n\n    [2] Two\n`,
    });
    const { page, press, texts, poll } = await visit(address + ONE);
    await press("j");
    expect(await texts(".panel .doubt span")).toEqual(["In doubt: [1] may be a citation."]);
    await press(["Enter"]);
    expect(await texts(".panel .doubt span")).toEqual(["In doubt: [2] may be a citation."]);
    await press("t");
    expect(await page.locator(".page .doubted").count()).toBe(0);
    await page.click(".page p:has-text('Pour')");
    await page.locator(".brackets button:has-text('Not a citation')").first().click();
    await poll(".saving").toEqual(["Saved"]);
    expect(config().files["peps/one.txt"].words.map(({ text, as }) => [text, as])).toEqual([
      ["[1]", "not-citation"],
      ["[2]", "citation"],
      ["[1, 2]", "not-citation"],
    ]);
    expect(run("convert", "--strict", "peps").status).toBe(0);
    expect(run("fix", "peps/one.rst").stderr).toBe("");
    expect(read("peps/one.rst")).toContain(
      "Pour it first [1, 2]. Then stir it slowly [1]_, [2]_.\n\nThe default is [1]. It gives [2]_.",
    );
  });

  test("the likeliest doubt comes first and one key mends it, and the page's title is set and refused", async () => {
    const { address, config } = await served(
      {
        "peps/notes.txt": `Tea notes\n\n${DOUBTFUL}\n`,
      },
      "--all",
    );
    const { page, press, texts, poll } = await visit(`${address}#peps%2Fnotes.txt`);
    await press("j");
    expect(await texts(".page .selected")).toEqual(["Warming up"]);
    await press(["0", "Escape"]);
    expect(await texts(".page h2")).toEqual([]);

    await page.fill(".page-title input", "Just kettles");
    await press(["Enter"]);
    await poll(".page h1").toEqual(["Just kettles"]);
    await page.click(".page-title button:has-text('None')");
    await poll(".page h1").toEqual([]);
    await poll(".saving").toEqual(["Saved"]);
    expect(config().files).toEqual({ "peps/notes.txt": { title: false } });
    await page.click(".page :text('Tea notes') >> nth=-1");
    await press("T");
    await poll(".page h1").toEqual(["Tea notes"]);
  });

  test("a run, an end, a level and a word are corrected, one undone, and all is kept beside a hand edit", async () => {
    const { address, config, write, run } = await served(FILES);
    const { page, press, texts, poll, clickSource } = await visit(address);
    await page.click("text=peps/one.txt");
    await page.click("h3:has-text('Steeping')");
    expect(await texts(".page .kin")).toEqual(["Warming up", "Steeping", "Pouring"]);
    await page.click(".readings button:has-text('Paragraph')");
    expect(await texts(".page h3")).toEqual([]);

    await page.click(".page pre");
    expect(await page.locator(".literal.doubted").count()).toBe(0);
    await clickSource("pot.fill(2)", ["Shift"]);
    await poll(".saving").toEqual(["Saved"]);
    write("pep2rst.config.json", {
      ...config(),
      ignore: ["drafts"],
      code: { never: ["tea_time"], always: ["Rinse"] },
    });

    await page.click("h2:has-text('Rinsing')");
    await page.click("button:has-text('Lower')");
    await page.locator(".page p", { hasText: "An oolong" }).click({ position: { x: 45, y: 10 } });
    await page.click("button:has-text('Here')");
    await press("5");
    expect((await texts(".page pre")).at(-1)).toContain("An oolong");
    await press(["Control+z"]);
    await poll(".saving").toEqual(["Saved"]);

    await page.reload();
    expect(await texts(".page :is(h2, h3)")).toEqual(["Abstract", "Usage", "Rinsing"]);
    expect([await texts(".page h3"), await texts(".page code")]).toEqual([
      ["Rinsing"],
      ["oolong", "Rinse"],
    ]);
    expect(await texts(".page pre")).toEqual(["pot.fill(2)", "pot.pour()"]);
    expect(await page.locator(".page .answered").count()).toBe(6);
    expect(config()).toMatchObject({
      ignore: ["drafts"],
      code: { never: ["tea_time"], always: ["Rinse"] },
    });
    await press("s");
    const { stdout, stderr } = run("convert", "--stdout", "peps/one.txt");
    expect([await texts(".output"), stderr]).toEqual([[stdout], ""]);
    for (const written of [
      "\n\nSteeping\n\n",
      "    pot.fill(2)\n\n::\n",
      "Rinsing\n-------",
      "An ``oolong`` needs more time than any other oolong.",
    ])
      expect(stdout).toContain(written);
  });

  const answered = (source, answers) => ({
    "peps/one.txt": source,
    "pep2rst.config.json": { version: 1, answers: { "peps/one.txt": answers } },
  });

  test("Tab goes from a selected block to its panel and back, and nothing scrolls", async () => {
    // A browser makes a stop of each box that scrolls, as these wide ones do.
    const wide = `\nWide\n\n    Call it so:\n\n        pot.fill(${"water, ".repeat(30)}2)\n`;
    const { address } = await served({ "peps/one.txt": DISPLAYS + wide.repeat(3) });
    const { page, press, texts } = await visit(address + ONE);
    const state = () => [
      document.activeElement.closest("main, .panel")?.tagName,
      document.querySelector("main").scrollTop,
    ];
    for (const block of ["p:has-text('fields of STEEP')", "h2:has-text('POUR')", "pre >> nth=-2"]) {
      await page.click(`.page ${block}`);
      const [, scrolled] = await page.evaluate(state);
      await press(["Tab"]);
      expect(await page.evaluate(state)).toEqual(["ASIDE", scrolled]);
      await press(["Shift+Tab"]);
      expect(await page.evaluate(state)).toEqual(["MAIN", scrolled]);
    }
    await press(["n", "Tab", "Tab"]);
    expect(await texts(":focus")).toEqual(["1Paragraph"]);
  });

  test("seven like displays, misread in different ways, take one correction", async () => {
    const { address, run } = await served(answered(DISPLAYS, MISREADINGS));
    const { page, press, texts, poll } = await visit(address + ONE);
    const before = await texts(".page");
    await page.click(".page p:has-text('FILL_POT')");
    expect(await texts("[data-key=a]")).toEqual(["aAll 7 like displays"]);
    await press("5");
    expect(await texts(".status")).toEqual(["7 displays: literal block"]);
    await poll(".saving").toEqual(["Saved"]);
    const { stdout, stderr } = run("convert", "--stdout", "peps/one.txt");
    expect([stdout.match(/::\n\n {4}\w+_POT .*\n {4}\w+_CUPS /g).length, stderr]).toEqual([7, ""]);
    await press("4");
    expect(await texts(".page pre")).toEqual(["pot.fill(2)"]);
    await press("uu");
    expect(await texts(".page")).toEqual(before);
    await press("a5");
    expect(await page.locator(".page pre:has-text('_POT')").count()).toBe(1);
  });

  const JOINED = proposal(
    "Call it like this:\n\n    pot.fill(2)\n    pot.pour()\n\nThe pot is then left to stand, as it always\nhas been in this house.",
  );
  const PROSE = [expect.stringMatching(/^The pot .*\s.* house\.$/)];
  const proseAfterCode = ".row:has(.literal) + .row .page > p";

  test.each([
    ["a literal block", { passage: "pot.fill", as: "literal", lines: 4 }, "x"],
    ["a term", { passage: "Call it", as: "term", lines: 5 }, "x"],
    ["a quotation", { passage: "pot.fill", as: "quotation", lines: 4 }, "m"],
  ])("%s that took in the prose below is split by a click and a key", async (_, answer, key) => {
    const code = answer.as === "literal" ? [] : [{ passage: "pot.pour", as: "literal", lines: 1 }];
    const { address } = await served(answered(JOINED, [answer, ...code]));
    const { press, texts, clickSource } = await visit(address + ONE);
    expect(await texts(proseAfterCode)).toEqual([]);
    await clickSource(key === "x" ? "The pot is then" : "has been in");
    await press(key);
    expect(await texts(proseAfterCode)).toEqual(PROSE);
  });

  test("a paragraph is split where the page is clicked, or where the keys point", async () => {
    const { address } = await served(
      answered(JOINED, [{ passage: "Call it", as: "paragraph", lines: 3 }]),
    );
    const { page, press, texts } = await visit(address + ONE);
    await page.click(".page code:has-text('pot.fill(2)')");
    await press("x5");
    expect(await texts(".page pre")).toEqual(["pot.fill(2)\npot.pour()"]);
    expect(await texts(proseAfterCode)).toEqual(PROSE);
    await press(["n", "Shift+ArrowDown", "x"]);
    expect(await texts(".page .selected")).toEqual(["has been in this house."]);
  });

  test("pointing at a reading previews it, and the panel says what the page shows", async () => {
    const { address, config } = await served(FILES);
    const { page, press, poll } = await visit(address + ONE);
    await press("ja");
    await page.hover("button:has-text('Quotation')");
    await poll(".page blockquote").toEqual(["Warming up"]);
    await poll(".panel h2").toEqual(["Quotation · line 12"]);
    await page.mouse.move(0, 0);
    await poll(".panel h2").toEqual(["Title, level 2 · line 12"]);
    expect(config()).toEqual(FILES["pep2rst.config.json"]);
  });

  test("by keyboard alone: answering moves on, an answer is reopened, a word is code everywhere, a file is done", async () => {
    const { address, config, run } = await served({
      ...FILES,
      "peps/one.txt": `${proposal(DOUBTFUL)}\nMore\n\n${proposal(steps).split("Abstract\n\n")[1]}`,
    });
    const { page, press, texts, poll } = await visit(address);
    await press(["f", "j", "Enter"]);
    expect([await texts(".panel h2"), await page.locator(".page .answered").count()]).toEqual([
      ["Title, level 2 · line 21"],
      1,
    ]);
    await press(["Enter", "k", "r"]);
    expect(await texts(".page .doubted")).toEqual(["Warming up"]);
    await press("uyu?");
    expect(await page.locator("dialog[open]").textContent()).toContain("Undo and redo");
    await press(["Escape", "d", "n", "n", "w", "w", "g", "i"]);
    await poll(".saving").toEqual(["Saved"]);
    expect(await texts("h1, tr.done a")).toEqual(["1 of 2 files done", "peps/one.txt"]);
    expect(config()).toMatchObject({
      code: { always: ["oolong"] },
      files: { "peps/one.txt": { done: true } },
    });
    expect(run("convert", "--strict", "--dry-run", "peps").status).toBe(0);
  });

  test("a failed save is shown and tried again, and a second tab loses nothing", async () => {
    const { address, write, config } = await served(FILES);
    const [first, second] = [await visit(address + ONE), await visit(`${address}#peps%2Fcalm.txt`)];
    write("pep2rst.config.json", "{ half an edit");
    await first.press("j1");
    await first.poll(".saving.failed").toEqual([expect.stringContaining("this is not JSON")]);
    write("pep2rst.config.json", { version: 1, style: "modern" });
    await second.press("d");
    for (const tab of [first, second]) await tab.poll(".saving").toEqual(["Saved"]);
    expect(config()).toMatchObject({ style: "modern", files: { "peps/calm.txt": { done: true } } });
    expect(config().answers["peps/one.txt"]).toHaveLength(3);
  });

  test("a static review is live too, its answers survive a rebuild, and it downloads them", async () => {
    const { run, path, write } = workspace(FILES);
    run("review", "peps", "-o", "site");
    const { page, press, texts } = await visit(pathToFileURL(path("site/one.html")).href);
    await page.waitForSelector(".row");
    await press("j1");
    write("pep2rst.config.json", { version: 1, ignore: ["drafts"] });
    run("review", "peps", "-o", "site");
    await page.reload();
    expect([await texts(".page h2"), await texts(".page h3")]).toEqual([
      ["Abstract", "Usage", "Rinsing"],
      [],
    ]);
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.click("text=Download"),
    ]);
    const saved = JSON.parse(readFileSync(await download.path(), "utf8"));
    expect([saved.ignore, saved.answers["peps/one.txt"].length]).toEqual([["drafts"], 3]);
  });

  test("a document's text is never markup", async () => {
    const hostile =
      '</script></pre><img src=x onerror="window.ran=1"><script>window.ran=1</script>';
    const source = proposal(`${hostile}\n\nGo to javascript:window.ran=1 now.`).replace(
      "Title: Tea",
      `Title: ${hostile}`,
    );
    const { address } = await served({ "peps/<i>'.txt": source });
    const { page, poll } = await visit(address);
    await poll(".title").toEqual([hostile]);
    await page.click("tbody a");
    expect(await page.locator(".header").textContent()).toContain(hostile);
    expect(await page.locator("body :is(img, script, i, a)").count()).toBe(0);
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
  });

  test.each([380, 1300])(
    "in a dark window %i wide the panel does not cover the passage",
    async (width) => {
      const { address } = await served(FILES);
      const { page, press } = await visit(address + ONE, {
        viewport: { width, height: 640 },
        colorScheme: "dark",
      });
      await press(["p"]);
      const [block, panel] = [
        await page.locator(".page .selected").boundingBox(),
        await page.locator(".panel").boundingBox(),
      ];
      expect(
        block.y > 0 && (block.x + block.width <= panel.x || block.y + block.height <= panel.y),
      ).toBe(true);
      const look = () => [
        document.documentElement.scrollWidth,
        getComputedStyle(document.body).backgroundColor,
      ];
      expect(await page.evaluate(look)).toEqual([width, "rgb(20, 24, 29)"]);
    },
  );

  test.each([
    ["sphinx", "reST", ":doc:`proposal 101 <101-kettle-whistle>`"],
    ["markdown", "Markdown", "[proposal 101](101-kettle-whistle.md)"],
  ])("in the %s style a page has its title and its links", async (style, format, link) => {
    const names = ["101-kettle-whistle.txt", "103-quiet-hours.txt"];
    const files = Object.fromEntries(
      names.map((name) => [`peps/${name}`, golden(`sphinx/${name}`)]),
    );
    const { address } = await served(files, "--style", style);
    const { page } = await visit(`${address}#${encodeURIComponent("peps/103-quiet-hours.txt")}`);
    expect(await page.locator(".page h1").textContent()).toBe("Proposal 103 – Quiet hours");
    const links = page.locator('.page .link[title="101-kettle-whistle"]');
    expect(await links.allTextContents()).toEqual(["101", "proposal 101"]);
    await page.getByRole("button", { name: format }).click();
    expect(await page.locator("pre:visible").textContent()).toContain(link);
  });
});
