import { isNumberedTitle } from "../../publish/index-page/entry.js";
import { convertedFormat, type FormatName } from "../../read/converted.js";
import type { Input } from "../files/inputs.js";
import { isConvertedPage, isGeneratedIndex } from "../files/own-pages.js";
import { hasExtension } from "../files/paths.js";
import type { Loaded, Run } from "./run.js";

/** Failures to convert, which say nothing against a file that is reST. */
const ONLY_AS_PLAIN_TEXT = ["too-deep", "text-lost"];

/** Whether a file is Markdown that pep2rst wrote. A README is not. */
export function isOwnMarkdown(path: string): boolean {
  return hasExtension(path, [".md"]) && (isConvertedPage(path) || isGeneratedIndex(path));
}

/** Many pages by hand have a title over fields too, but not a title like "PEP 8 – Style". */
export function isSphinxPage(text: string): boolean {
  if (convertedFormat(text) !== "rst") return false;
  const [, title = ""] = text.split("\n", 2);
  return isNumberedTitle(title.trim());
}

function asItIs(loaded: Loaded, format: FormatName): Loaded {
  return {
    ...loaded,
    status: "skipped",
    text: loaded.source,
    origins: [],
    format,
    diagnostics: [],
  };
}

/** For a command that works on finished text. A file's suffix outranks what it looks like. */
export function loadAsItIs<Status extends string>(run: Run<Status>, input: Input): Loaded {
  const isTaken = input.foundBy === undefined || isOwnMarkdown(input.path);
  if (hasExtension(input.path, [".md"]) && isTaken)
    return run.load({ ...input, isFinished: true }, { style: "markdown" });
  const loaded = run.load(input);
  const failure = loaded.status === "failed" ? (loaded.diagnostics[0]?.code ?? "") : undefined;
  const isReadable = failure === undefined || ONLY_AS_PLAIN_TEXT.includes(failure);
  return isReadable && hasExtension(input.path, [".rst"]) ? asItIs(loaded, "rst") : loaded;
}
