import type { Input } from "./inputs.js";
import { hasExtension } from "./paths.js";
import type { Loaded, Run } from "./run.js";

/** Loads a file for a command that works on reST. One named .rst is reST, whatever it looks like. */
export function loadAsItIs<Status extends string>(run: Run<Status>, input: Input): Loaded {
  const loaded = run.load(input);
  const lacksOnlyHeader = loaded.diagnostics[0]?.code === "no-header" && input.foundBy === undefined;
  const isRst = hasExtension(input.path, [".rst"]) && (loaded.status !== "failed" || lacksOnlyHeader);
  return isRst ? { ...loaded, status: "skipped", text: loaded.source, origins: [], diagnostics: [] } : loaded;
}
