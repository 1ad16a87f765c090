import type { Input } from "../files/inputs.js";
import { hasExtension } from "../files/paths.js";
import type { Loaded, Run } from "./run.js";

/** Failures to convert, which say nothing against a file that is reST. */
const ONLY_AS_PLAIN_TEXT = ["too-deep", "text-lost"];

/** Loads a file for a command that works on reST. One named .rst is reST, whatever it looks like. */
export function loadAsItIs<Status extends string>(run: Run<Status>, input: Input): Loaded {
  const loaded = run.load(input);
  const failure = loaded.status === "failed" ? (loaded.diagnostics[0]?.code ?? "") : undefined;
  const isReadable = failure === undefined || ONLY_AS_PLAIN_TEXT.includes(failure);
  const isRst = isReadable && hasExtension(input.path, [".rst"]);
  return isRst
    ? { ...loaded, status: "skipped", text: loaded.source, origins: [], diagnostics: [] }
    : loaded;
}
