import { closeSync, existsSync, fstatSync, openSync, readFileSync, readSync } from "node:fs";
import { checkSize } from "../../limits.js";
import { errorCode } from "../report/failure.js";
import { pause } from "../report/terminal.js";

export const STANDARD_INPUT = "-";
const CHUNK_BYTES = 64 * 1024;

/** A pipe has no size to ask for, so it is given up on as soon as it passes the limit. */
function readStream(descriptor: number): Buffer {
  const chunks: Buffer[] = [];
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  for (let total = 0; ; ) {
    try {
      const length = readSync(descriptor, buffer);
      if (length === 0) return Buffer.concat(chunks);
      total += length;
      checkSize(total);
      chunks.push(Buffer.from(buffer.subarray(0, length)));
    } catch (error) {
      if (errorCode(error) === "EOF") return Buffer.concat(chunks);
      if (errorCode(error) !== "EAGAIN") throw error;
      pause();
    }
  }
}

/** Reads a file or standard input, and refuses one past the size limit without loading it. */
export function readLimited(path: string): Buffer {
  if (path === STANDARD_INPUT) return readStream(0);
  const descriptor = openSync(path, "r");
  try {
    const stats = fstatSync(descriptor);
    checkSize(stats.size);
    return stats.isFile() ? readFileSync(descriptor) : readStream(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

export function readIfPresent(path: string): Buffer | undefined {
  return existsSync(path) ? readFileSync(path) : undefined;
}
