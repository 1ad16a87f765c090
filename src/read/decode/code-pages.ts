// iconv-lite's tables fill the gaps of TextDecoder. Its decoders need Node's Buffer, which the
// library does without.
import singleByte from "iconv-lite/encodings/sbcs-data-generated.js";
import cp949 from "iconv-lite/encodings/tables/cp949.json" with { type: "json" };

const FIRST_HIGH_BYTE = 0x80;
const UNASSIGNED = "\ufffd";
const CHUNK = 8192;
export const HIGH_BYTE = /[\x80-\xff]/g;
const BYTE_PAIR = /[\x80-\xff].?/gs;

/** One character for each byte. */
export function byteText(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += CHUNK)
    text += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  return text;
}

export function bytesOf(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** The characters of the upper half of a single-byte code page. */
function upperHalf(name: string): string | undefined {
  const key = name.replace(/[^a-z\d]/g, "");
  const page = Object.hasOwn(singleByte, key) ? singleByte[key] : undefined;
  return typeof page === "string" ? upperHalf(page) : page?.chars.slice(-FIRST_HIGH_BYTE);
}

/**
 * A row of the table is its first code, then characters as strings, or as counts of those that
 * follow in Unicode.
 */
function koreanByCode(): Map<number, string> {
  const characters = new Map<number, string>();
  for (const [start, ...parts] of cp949) {
    let [code, last] = [Number.parseInt(String(start), 16), 0];
    for (const part of parts) {
      for (let at = 0; at < (typeof part === "string" ? part.length : part); at++) {
        last = typeof part === "string" ? part.charCodeAt(at) : last + 1;
        characters.set(code++, String.fromCharCode(last));
      }
    }
  }
  return characters;
}

export function hasCodePage(name: string): boolean {
  return name === "euc-kr" || upperHalf(name) !== undefined;
}

/** The text, unless a byte has no meaning. As in browsers, "euc-kr" stands for all of cp949. */
export function decodeCodePage(bytes: Uint8Array, name: string): string | undefined {
  const upper = upperHalf(name);
  const korean = upper ? undefined : koreanByCode();
  const text = upper
    ? byteText(bytes).replace(HIGH_BYTE, (byte) =>
        upper.charAt(byte.charCodeAt(0) - FIRST_HIGH_BYTE),
      )
    : byteText(bytes).replace(
        BYTE_PAIR,
        (pair) => korean?.get(pair.charCodeAt(0) * 256 + pair.charCodeAt(1)) ?? UNASSIGNED,
      );
  return text.includes(UNASSIGNED) ? undefined : text;
}
