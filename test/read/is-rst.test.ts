import { describe, expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { workspace } from "../support/cli.js";
import { HEADER } from "../support/samples.js";

const underlined = (text) => `Descaling\n=========\n\nOverview\n--------\n\n${text}\n`;
const statusOf = (source, options) => convert(source, { allowHeaderless: true, ...options }).status;
const FAULTS = "Remove *.log and\nthen do this:\n  soak\nand `rinse it.";
const DECLARED = `${HEADER}Content-Type: text/x-rst\n\n${underlined(FAULTS)}`;

test.each([
  ["underlines alone", underlined("The descaler reads kettle_hardness."), "converted"],
  ["more faults than markup", underlined(`See the \`\`manual\`\`.\n\n${FAULTS}`), "converted"],
  ["escapes of C", underlined('Set "a=\\\\b" for it.'), "converted"],
  ["a header, and a fault", `${HEADER}\n${underlined("Remove *.log now.")}`, "converted"],
  ["markup that builds", underlined("The descaler reads ``kettle_hardness``."), "skipped"],
  ["markup with one slip", underlined("Use ``soak`` and\n``rinse`` on *.log."), "skipped"],
  ["a header, and nothing that needs markup", `${HEADER}\n${underlined("Soak it.")}`, "skipped"],
  ["a header that says so", DECLARED, "skipped"],
])("a file with %s", (_, source, status) => expect(statusOf(source)).toBe(status));

test.each(["classic", "modern", "sphinx", "markdown"])(
  "a result in the %s style with no markup at all is not converted again",
  (style) => {
    const { text } = convert("Soaking\n\n    Soak it.\n\nRinsing\n\n    Rinse it.\n", {
      style,
      allowHeaderless: true,
    });
    expect(text).toContain("Converted by pep2rst");
    expect(statusOf(text)).toBe("skipped");
  },
);

describe("--from text", () => {
  test("converts what declares itself reST, in the library too", () => {
    expect(convert(DECLARED, { from: "text" }).text).toContain("``*.log``");
    expect(() => convert(DECLARED, { from: "rst" })).toThrow(
      'options.from: expected one of "text"',
    );
  });

  test("is named for a skipped file that would not build, and for no other", () => {
    const sound = `${HEADER}Content-Type: text/x-rst\n\n${underlined("Soak it.")}`;
    const { run, list } = workspace({ "faulty.txt": DECLARED, "sound.txt": sound });
    const { status, stderr } = run("convert", ".");
    expect(status).toBe(0);
    expect(stderr).toMatch(/^faulty.txt:1: warning faulty-rst .*--from text\n$/);
    expect(run("convert", "--from", "text", "faulty.txt").status).toBe(0);
    expect(list()).toContain("faulty.rst");
  });

  test("never replaces its source", () => {
    const { run, read } = workspace({ "a.txt": DECLARED, "b.rst": DECLARED });
    expect(run("convert", "--from", "text", "--in-place", "a.txt").status).toBe(2);
    expect(run("convert", "--from", "text", "--force", "b.rst").status).toBe(2);
    expect([read("a.txt"), read("b.rst")]).toEqual([DECLARED, DECLARED]);
  });
});
