import { lstatSync, readdirSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { errorCode } from "../report/failure.js";

const SUFFIX = ".pep2rst-tmp";
/** Leaves room for the rest within the 255 bytes that a name may have. */
const LONGEST_STEM = 52;
const OWNER = /\.(\d+)-[a-z\d]+\.pep2rst-tmp$/;
/** No write takes this long, so the number of its process has been given to another. */
const ABANDONED_MILLISECONDS = 10 * 60 * 1000;

const swept = new Set<string>();

/** A name that no other run has, even one with the same process number in another container. */
export function temporaryFor(target: string): string {
  const owner = `${process.pid}-${Math.random().toString(36).slice(2, 8).padEnd(1, "0")}`;
  return join(dirname(target), `.${basename(target).slice(0, LONGEST_STEM)}.${owner}${SUFFIX}`);
}

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

/** Removes the temporary files that killed runs left in a folder. Each folder is looked at once. */
export function sweep(folder: string): void {
  if (swept.has(folder)) return;
  swept.add(folder);
  try {
    for (const name of readdirSync(folder).filter(
      (entry) => entry.startsWith(".") && entry.endsWith(SUFFIX),
    )) {
      const path = join(folder, name);
      const age = Date.now() - (lstatSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0);
      if (!isRunning(Number(OWNER.exec(name)?.[1])) || age > ABANDONED_MILLISECONDS)
        rmSync(path, { force: true });
    }
  } catch {
    // The folder is new, or closed to us; a write to it will say so.
  }
}
