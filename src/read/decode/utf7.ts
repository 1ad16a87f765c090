import { bytesOf } from "./code-pages.js";

/** A plus sign shifts to base64 of UTF-16, up to a hyphen or any other character. */
const SHIFTED = /\+([A-Za-z\d+/]*)-?/g;
const NOT_SEVEN_BITS = /[\x80-\xff]/;

function unshift(typed: string, letters: string): string {
  if (typed === "+-") return "+";
  if (letters === "") throw new RangeError("a plus sign shifts to nothing");
  return new TextDecoder("utf-16be", { fatal: true }).decode(bytesOf(atob(letters)));
}

/** The text, if it is valid UTF-7 (RFC 2152). Each character of `content` is a byte. */
export function decodeUtf7(content: string): string | undefined {
  try {
    return NOT_SEVEN_BITS.test(content) ? undefined : content.replace(SHIFTED, unshift);
  } catch {
    return undefined;
  }
}
