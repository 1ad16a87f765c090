import { alignByOrigin, identical, sameButForSpace } from "../../patch/align.js";
import { distinctFiles } from "../files/outputs.js";
import { patchFor } from "../report/patches.js";
import { type CommonFlags, Run } from "./run.js";

export interface DiffFlags extends CommonFlags {
  ignoreAllSpace?: boolean;
  exitCode?: boolean;
}

export async function diffCommand(paths: string[], flags: DiffFlags): Promise<number> {
  const run = await Run.start({ ...flags, verbose: true, carriesContent: true }, [
    "converted",
    "skipped",
  ]);
  const same = flags.ignoreAllSpace ? sameButForSpace : identical;
  for (const { input, name: path, status, bytes, text, origins, diagnostics } of run.proposals(
    distinctFiles(await run.find(paths, [".txt"])),
  )) {
    const patch =
      status === "converted"
        ? patchFor(input.path, bytes, text, (old, fresh) =>
            alignByOrigin(old, fresh, origins, same),
          )
        : undefined;
    if (flags.exitCode && patch?.length) run.reporter.found();
    run.reporter.file({ path, status, diagnostics, patch });
  }
  return run.reporter.finish({ isQuiet: true });
}
