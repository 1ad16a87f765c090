import { fstatSync, writeSync } from "node:fs";
import picocolors from "picocolors";
import { errorCode } from "./failure.js";

export type Colors = ReturnType<typeof picocolors.createColors>;

/** Controls other than tabs and line feeds, and the characters that reorder text on the screen. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the point
const CONTROL = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;
const RETRY_MILLISECONDS = 2;

function spelled(character: string): string {
  const code = character.charCodeAt(0);
  return code > 0xff ? `\\u${code.toString(16)}` : `\\x${code.toString(16).padStart(2, "0")}`;
}

export function harmless(text: string): string {
  return text.replace(CONTROL, spelled);
}

export function harmlessLine(text: string): string {
  return harmless(text).replace(/[\t\n]/g, spelled);
}

export function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
}

/** Standard output or standard error. Writes block, so a slow reader does not fill the memory. */
export class Channel {
  readonly isTerminal: boolean;
  readonly colors: Colors;
  private isClosed = false;

  constructor(private readonly descriptor: 1 | 2) {
    // Node's own streams are slow to set up, and only a terminal needs them.
    this.isTerminal = fstatSync(descriptor).isCharacterDevice() && this.stream.isTTY === true;
    this.colors = picocolors.createColors(
      this.isTerminal && !process.env.NO_COLOR && process.env.TERM !== "dumb",
    );
  }

  private get stream(): NodeJS.WriteStream {
    return this.descriptor === 1 ? process.stdout : process.stderr;
  }

  write(data: string | Buffer): void {
    if (this.isTerminal) return void this.stream.write(data);
    const bytes = typeof data === "string" ? Buffer.from(data) : data;
    for (let done = 0; done < bytes.length && !this.isClosed; ) {
      try {
        done += writeSync(this.descriptor, bytes, done);
      } catch (error) {
        if (errorCode(error) === "EPIPE") this.isClosed = true;
        else if (errorCode(error) === "EAGAIN") pause();
        else throw error;
      }
    }
  }

  /** A file's content: exact into a pipe, and harmless on a terminal. */
  writeContent(data: string | Buffer): void {
    this.write(this.isTerminal ? harmless(data.toString()) : data);
  }
}
