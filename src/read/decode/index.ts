import { type Diagnostic, diagnostic, Refusal } from "../../diagnostics.js";
import { checkSize, MAX_BYTES } from "../../limits.js";
import { byteText } from "./code-pages.js";
import { decodeAs, encodingNamed } from "./encodings.js";
import { likelyEncodings } from "./likely-encodings.js";

export interface Decoded {
  text: string;
  encoding: string;
  diagnostics: Diagnostic[];
}

const BYTE_ORDER_MARKS: [number[], string][] = [
  [[0xef, 0xbb, 0xbf], "utf-8"],
  [[0xff, 0xfe], "utf-16le"],
  [[0xfe, 0xff], "utf-16be"],
];
const STANZA_CODING = /Local Variables:[\s\S]{0,1000}?[\r\n][ \t]*coding:[ \t]*([\w-]+)/i;
/** Emacs looks for its stanza this near to the end. */
const STANZA_REACH = 3000;
const ESCAPE_BYTE = 0x1b;
// biome-ignore lint/suspicious/noControlCharactersInRegex: ISO 2022 shifts with an escape
const SHIFT = /\x1b\$[@B()]/;
const FIRST_LINE_CODING = /^(?:.*\n)?.*-\*-.*\bcoding: *([\w-]+).*-\*-/;
const FIRST_LINES_REACH = 300;
const UTF16_SAMPLE = 64;
const UTF16_FIT = 0.75;
const REPLACEMENT = "\ufffd";
const NOT_ASCII = /[\x80-\uffff]/g;

function decodeStrictly(bytes: Uint8Array, encoding: string): Decoded {
  const text = decodeAs(bytes, encoding);
  if (text === undefined) throw new Refusal("bad-encoding", 1, `the file is not valid ${encoding}`);
  return { text, encoding, diagnostics: [] };
}

function guess(bytes: Uint8Array, encoding: string, why: string): Decoded {
  const message = `${why}, so it was read as ${encoding}; name another with --encoding`;
  return {
    ...decodeStrictly(bytes, encoding),
    diagnostics: [diagnostic("encoding-guessed", 1, message)],
  };
}

/** A header is ASCII, so in UTF-16 every other byte at the start is zero. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  if (bytes.length < 4 || (bytes[0] !== 0 && bytes[1] !== 0)) return undefined;
  const zeroAt = bytes[0] === 0 ? 0 : 1;
  const sample = bytes.subarray(0, UTF16_SAMPLE);
  const fitting = sample.filter((byte, index) => (byte === 0) === (index % 2 === zeroAt));
  if (fitting.length < sample.length * UTF16_FIT) return undefined;
  return zeroAt === 0 ? "utf-16be" : "utf-16le";
}

/** To read UTF-8 that has a stray byte as Windows-1252 would garble every accent that is sound. */
function refuseDamagedUtf8(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes);
  const unusual = text.match(NOT_ASCII) ?? [];
  if (unusual.filter((character) => character === REPLACEMENT).length * 2 >= unusual.length) return;
  const line = text.slice(0, text.indexOf(REPLACEMENT)).split("\n").length;
  throw new Refusal(
    "bad-encoding",
    line,
    "the file is mostly UTF-8, but not on this line; mend it, or use --encoding",
  );
}

/** A wrong guess would give a valid page of nonsense. */
function refusePoorGuess(bytes: Uint8Array): void {
  const likely = likelyEncodings(bytes);
  if (!likely) return;
  const first = bytes.findIndex((byte) => byte > 0x7f);
  const line = byteText(bytes.subarray(0, first)).split("\n").length;
  const options = likely
    .map(({ encoding, sample }) => `--encoding ${encoding} ("${sample}")`)
    .join(" or ");
  const advice = options
    ? `try ${options}, or insist with --encoding windows-1252`
    : "name its encoding with --encoding";
  const message = `the file is not UTF-8, and looks garbled as windows-1252; ${advice}`;
  throw new Refusal("bad-encoding", line, message);
}

function decodeUndeclared(bytes: Uint8Array): Decoded {
  const utf16 = unmarkedUtf16(bytes);
  if (utf16) return guess(bytes, utf16, "every other byte is zero");
  // Text in another encoding is almost never valid UTF-8, while a stale `coding:` line is common.
  const utf8 = decodeAs(bytes, "utf-8");
  // ISO 2022 is the exception, since all its bytes are ASCII.
  const isShifted = utf8 !== undefined && bytes.includes(ESCAPE_BYTE) && SHIFT.test(utf8);
  if (utf8 !== undefined && !isShifted) return { text: utf8, encoding: "utf-8", diagnostics: [] };
  if (isShifted && !decodeAs(bytes, "iso-2022-jp")) {
    const message =
      "the file has escapes of ISO 2022 that are not iso-2022-jp; save it as UTF-8, or use --encoding";
    throw new Refusal("bad-encoding", 1, message);
  }
  const coding =
    STANZA_CODING.exec(byteText(bytes.subarray(-STANZA_REACH)))?.[1] ??
    FIRST_LINE_CODING.exec(byteText(bytes.subarray(0, FIRST_LINES_REACH)))?.[1];
  const declared = coding && encodingNamed(coding);
  if (isShifted && declared !== "iso-2022-jp")
    return guess(bytes, "iso-2022-jp", "the file has its escape sequences");
  if (coding && !declared) {
    throw new Refusal(
      "bad-encoding",
      1,
      `the stanza names an unknown encoding, "${coding}"; use --encoding`,
    );
  }
  if (declared && !declared.startsWith("utf-")) return decodeStrictly(bytes, declared);
  refuseDamagedUtf8(bytes);
  refusePoorGuess(bytes);
  return guess(bytes, "windows-1252", "the file is not UTF-8");
}

/** Whether the bytes show an encoding that holds for the whole file. */
export function isMarked(bytes: Uint8Array): boolean {
  return markedEncoding(bytes) !== undefined || unmarkedUtf16(bytes) !== undefined;
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  return BYTE_ORDER_MARKS.find(([mark]) => mark.every((byte, index) => bytes[index] === byte))?.[1];
}

/** Trusts a byte-order mark, then the caller, then valid UTF-8, then the stanza; guesses last. */
export function decode(source: string | Uint8Array, requested?: string): Decoded {
  checkSize(source.length);
  if (typeof source === "string") {
    if (source.length * 3 > MAX_BYTES) checkSize(new TextEncoder().encode(source).length);
    return { text: source, encoding: "utf-8", diagnostics: [] };
  }
  const marked = markedEncoding(source);
  if (marked) return decodeStrictly(source, marked);
  if (requested === undefined) return decodeUndeclared(source);
  const encoding = encodingNamed(requested);
  if (!encoding) throw new Refusal("bad-encoding", 1, `unknown encoding "${requested}"`);
  return decodeStrictly(source, encoding);
}
