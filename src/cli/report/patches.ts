import { relative } from "node:path";
import { linesOf, type Match } from "../../patch/align.js";
import { unifiedDiff } from "../../patch/unified.js";
import { realOrPlain } from "../files/outputs.js";
import { withSlashes } from "../files/paths.js";

type Align = (before: string[], after: string[]) => Match[];

/** One character per byte, so that a patch keeps any encoding and line end exactly. */
function asBytes(content: string | Buffer): string {
  return (typeof content === "string" ? Buffer.from(content) : content).toString("latin1");
}

/** A patch for the working folder. It names the file behind a symbolic link, as git requires. */
export function patchFor(path: string, old: Buffer, fresh: string | Buffer, align: Align): Buffer {
  const name = withSlashes(relative(realOrPlain("."), realOrPlain(path)));
  const [before, after] = [linesOf(asBytes(old)), linesOf(asBytes(fresh))];
  return Buffer.from(unifiedDiff(asBytes(name), before, after, align(before, after)), "latin1");
}
