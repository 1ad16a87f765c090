import {
  closeSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { errorCode } from "./failure.js";

const PERMISSIONS = 0o7777;
const READ_AND_WRITE = 0o666;
const OWNER_WRITE = 0o200;
/** Leaves room for the suffix within the 255 bytes that a name may have. */
const LONGEST_STEM = 56;

/** The name is the same in every run, so a rerun clears what a killed run left. */
function openTemporary(temporary: string, mode: number): number {
  try {
    return openSync(temporary, "wx", mode);
  } catch (error) {
    if (errorCode(error) === "ENOENT") mkdirSync(dirname(temporary), { recursive: true });
    else if (errorCode(error) === "EEXIST") rmSync(temporary);
    else throw error;
    return openSync(temporary, "wx", mode);
  }
}

function takeOver(descriptor: number, old: Stats): void {
  try {
    fchownSync(descriptor, old.uid, old.gid);
  } catch {
    // Only root may give a file away; for anyone else it becomes their own, as with any editor.
  }
  fchmodSync(descriptor, old.mode & PERMISSIONS);
  // The old content is about to go, so the new must be on the disk first.
  fsyncSync(descriptor);
}

/**
 * Writes through a temporary file, so that the path always holds the old content or the new. A symbolic
 * link is followed. A new file is no more readable than `sourceMode`.
 */
export function writeSafely(path: string, content: string | Buffer, sourceMode = READ_AND_WRITE): void {
  const old = statSync(path, { throwIfNoEntry: false });
  if (old && !old.isFile()) throw new Error("it is not a regular file");
  const target = old ? realpathSync(path) : path;
  const temporary = join(dirname(target), `.${basename(target).slice(0, LONGEST_STEM)}.pep2rst-tmp`);
  const descriptor = openTemporary(temporary, ((old?.mode ?? sourceMode) & READ_AND_WRITE) | OWNER_WRITE);
  try {
    try {
      writeFileSync(descriptor, content);
      if (old) takeOver(descriptor, old);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}
