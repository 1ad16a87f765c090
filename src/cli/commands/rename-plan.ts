// Whether a file is to be renamed, and to what.
import { lstatSync } from "node:fs";
import { basename, join } from "node:path";
import { diagnostic } from "../../diagnostics.js";
import { convertTraced } from "../../pipeline.js";
import {
  convertedFormat,
  FORMAT_SUFFIXES,
  FORMAT_TITLES,
  type FormatName,
} from "../../read/converted.js";
import { open } from "../../read/copies/mail.js";
import { read } from "../../read/index.js";
import type { Input } from "../files/inputs.js";
import { sourceEncoding } from "../files/own-pages.js";
import { formatByName, hasExtension, withExtension, withSlashes } from "../files/paths.js";
import { isFolder } from "../files/patterns.js";
import { readLimited } from "../files/read-file.js";
import { asDiagnostic } from "../report/failure.js";
import type { FileReport } from "../report/reporter.js";
import type { RenameFlags, RenameStatus } from "./rename-links.js";

/** A file that is to be renamed has an `output`. One that is not has a `reason`. */
export type Plan = FileReport<RenameStatus>;

/** How a converted document with no header shows its title. A README seldom does. */
const OVERLINED_TITLE = /^(={3,})\n.+\n\1\n/m;

/** What a file has been converted to, if it has. */
function finishedFormat(input: Input, flags: RenameFlags): FormatName | undefined {
  const bytes = readLimited(input.path);
  const opened = open(bytes, sourceEncoding(bytes, flags.encoding));
  const format = convertedFormat(opened.text);
  if (format) return format;
  const isWanted = input.foundBy === undefined || flags.all;
  const allowHeaderless = isWanted || OVERLINED_TITLE.test(opened.text);
  const { isRst, header } = read(opened, { allowHeaderless }, []);
  // A stub in the modern style has no markup to show, and converts to itself.
  const isStub = (): boolean =>
    header.length > 0 && convertTraced(opened.text, { style: "modern" }).status === "skipped";
  return !opened.mail && (isRst || isStub()) ? "rst" : undefined;
}

/** As for `mv`, `--to` may name the folder alone. */
function outputOf(path: string, format: FormatName, to: string | undefined): string {
  const usual = withExtension(path, FORMAT_SUFFIXES[format]);
  if (to === undefined) return usual;
  return isFolder(to) || withSlashes(to).endsWith("/") ? join(to, basename(usual)) : to;
}

export function plan(input: Input, flags: RenameFlags): Plan & { format?: FormatName } {
  const { path } = input;
  const { to } = flags;
  const skipped = (reason: string): Plan => {
    if (to === undefined) return { path, status: "skipped", diagnostics: [], reason };
    const refusal = diagnostic("file-error", 1, `cannot rename it: ${reason}`);
    return { path, status: "failed", diagnostics: [refusal] };
  };
  try {
    // Its target may have been renamed a moment ago.
    if (lstatSync(path).isSymbolicLink()) return skipped("it is a symbolic link");
    if (to === undefined && !hasExtension(path, [".txt"]))
      return skipped("its name does not end in .txt; --to gives a converted file any name");
    const format = formatByName(path) ?? finishedFormat(input, flags);
    if (!format) return skipped('it is not reST or Markdown yet; run "convert --in-place" first');
    const output = outputOf(path, format, to);
    const message = `this is ${FORMAT_TITLES[format]}, which most tools will not take ${output} for`;
    const diagnostics =
      formatByName(output) === format ? [] : [diagnostic("other-format", 1, message)];
    return { path, status: "renamed", output, diagnostics, format };
  } catch (error) {
    return { path, status: "failed", diagnostics: [asDiagnostic(error, "read it")] };
  }
}
