import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { workspace } from "./cli.js";
import { python } from "./docutils.js";
import { canRenderMarkdown } from "./pages.js";
import { optional, root } from "./tools.js";

export const mkdocs = canRenderMarkdown && optional("mkdocs");
export const mdbook = canRenderMarkdown && optional("mdbook");

const manual = readFileSync(join(root, "docs/sites.md"), "utf8");
const example = (language) => new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "ms").exec(manual)[1];
const COMMANDS = { mkdocs: "timeout 240 mkdocs build --strict --quiet", mdbook: "mdbook build" };
const OWN_TAG =
  /^(?:a|blockquote|br|code|div|em|h[1-6r]|li|[ou]l|p|pre|span|strong|table|t(?:body|head|[dhr]))$/;

/** Indexes these pages, and builds them with the settings that docs/sites.md gives. See sites.py. */
export function buildWith(builder, pages) {
  const space = workspace({
    ...Object.fromEntries(Object.entries(pages).map(([name, text]) => [`proposals/${name}`, text])),
    "mkdocs.yml": example("yaml"),
    "book.toml": example("toml"),
  });
  space.run("index", "--style", "markdown", "proposals");
  expect(space.shell(COMMANDS[builder])).toMatchObject({ status: 0 });
  const script = join(root, "test/support/sites.py");
  const { stdout, stderr } = space.spawn(python, ["-B", script, "proposals", "html"]);
  expect(stderr).toBe("");
  return { ...space, outlines: JSON.parse(stdout) };
}

/** The tags of a page that its author's text must have made. */
export const foreignTags = ({ tags }) => tags.filter((tag) => !OWN_TAG.test(tag));
