import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkConfig } from "../src/config/formats.js";
import { SEVERITIES } from "../src/diagnostics.js";
import { convert } from "../src/index.js";
import { workspace } from "./support/cli.js";
import { HEADER } from "./support/samples.js";
import { root } from "./support/tools.js";

const page = (name) => readFileSync(join(root, name), "utf8");
const blocks = (name, language) =>
  [...page(name).matchAll(new RegExp(`^\`\`\`${language}\\n([\\s\\S]*?)^\`\`\`$`, "gm"))].map(
    (match) => match[1],
  );
const BEFORE_AND_AFTER = /^```text\n([\s\S]*?)^```\n\n```(?:rst ?)?(\w*)\n([\s\S]*?)^```$/gm;

test.each(["README.md", "docs/rules.md"])("each before and after in %s is true", (name) => {
  const examples = [...page(name).matchAll(BEFORE_AND_AFTER)];
  expect(examples).toHaveLength(blocks(name, "text").length);
  for (const [, before, style, after] of examples) {
    const hasHeader = /^(?:PEP|Filename):/.test(before);
    const { text } = convert(hasHeader ? before : `${HEADER}\n${before}`, {
      style: style || "classic",
    });
    expect(hasHeader ? text : text.slice(text.indexOf("\n\n")).trimStart()).toBe(after);
  }
});

test("the table of diagnostics has every code, with its severity", () => {
  const rows = [
    ...page("docs/configuration.md").matchAll(/^\| `([\w-]+)` \| (error|warning|notice) \|/gm),
  ];
  expect(Object.fromEntries(rows.map(([, code, severity]) => [code, severity]))).toEqual(
    SEVERITIES,
  );
});

test.each(["MIGRATION.md", "docs/configuration.md"])("the configuration in %s is valid", (name) => {
  const config = JSON.parse(blocks(name, "json")[0]);
  expect(checkConfig(config)).toEqual(config);
});

test.each(["convert", "rename", "diff", "compare", "verify", "fix", "check", "index", "review"])(
  "every option of %s is documented",
  (command) => {
    const options = workspace()
      .run(command, "--help")
      .stdout.match(/--[a-z-]+/g);
    expect(options.filter((option) => !page("docs/commands.md").includes(option))).toEqual([]);
  },
);

test("the library's example prints what it says", () => {
  const [example] = blocks("docs/library.md", "js");
  const { spawn, path } = workspace({ "example.mjs": example });
  mkdirSync(path("node_modules"));
  symlinkSync(root, path("node_modules/pep2rst"));
  expect(spawn(process.execPath, ["example.mjs"]).stdout).toBe(example.split("// ").at(-1));
});
