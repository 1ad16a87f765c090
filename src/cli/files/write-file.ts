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
import { dirname } from "node:path";
import { errorCode } from "../report/failure.js";
import { sweep, temporaryFor } from "./leftovers.js";

const PERMISSIONS = 0o7777;
const READ_AND_WRITE = 0o666;
const OWNER_WRITE = 0o200;

function openTemporary(temporary: string, mode: number): number {
  try {
    return openSync(temporary, "wx", mode);
  } catch (error) {
    if (errorCode(error) !== "ENOENT") throw error;
    mkdirSync(dirname(temporary), { recursive: true });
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

function replace(path: string, content: string | Buffer, sourceMode: number): void {
  const old = statSync(path, { throwIfNoEntry: false });
  if (old && !old.isFile()) throw new Error("it is not a regular file");
  const target = old ? realpathSync(path) : path;
  sweep(dirname(target));
  const temporary = temporaryFor(target);
  const descriptor = openTemporary(
    temporary,
    ((old?.mode ?? sourceMode) & READ_AND_WRITE) | OWNER_WRITE,
  );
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

/**
 * Writes through a temporary file, so that the path always holds the old content or the new.
 * A symbolic link is followed. A new file is no more readable than `sourceMode`.
 */
export function writeSafely(
  path: string,
  content: string | Buffer,
  sourceMode = READ_AND_WRITE,
): void {
  try {
    replace(path, content, sourceMode);
  } catch (error) {
    // Node would name the temporary file, or nothing at all.
    throw error instanceof Error ? Object.assign(error, { path }) : error;
  }
}
