import { OPENING_ANGLE } from "../text/addresses.js";
import { JOINER } from "../text/suspended.js";

/** A hyphen that ends a line, unless it is suspended, and the rest of its word. */
const BROKEN_WORD = new RegExp(
  `(?<=[\\p{L}\\p{N})]-)\\n(?!${JOINER}\\s)([\\p{L}\\p{N}_]\\S*)( *)`,
  "gu",
);

/** RFC 3986 has space within the angle brackets around an address ignored. */
const WRAPPED_ADDRESS = new RegExp(
  `(${OPENING_ANGLE}[^\\s<>]+(?:\\n[^\\s<>]+){1,4} ?>\\S*)( *)`,
  "g",
);

/** A page shows a line break as a space, so the rest of a word or an address moves up a line. */
export function joinBroken(text: string): string {
  const moveUp = (_: string, rest: string, space: string): string =>
    rest.replaceAll("\n", "") + (space && "\n");
  const joined = text.replace(WRAPPED_ADDRESS, moveUp);
  return joined.includes("-\n") ? joined.replace(BROKEN_WORD, moveUp) : joined;
}
