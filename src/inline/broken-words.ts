import { JOINER } from "../text/suspended.js";

/** A hyphen that ends a line, unless it is suspended, and the rest of its word. */
const BROKEN_WORD = new RegExp(
  `(?<=[\\p{L}\\p{N})]-)\\n(?!${JOINER}\\s)([\\p{L}\\p{N}_]\\S*)( *)`,
  "gu",
);

/** A page shows a line break as a space, so the second half of a word moves up beside the first. */
export function joinHyphenated(text: string): string {
  if (!text.includes("-\n")) return text;
  return text.replace(BROKEN_WORD, (_, half: string, space: string) =>
    space ? `${half}\n` : half,
  );
}
