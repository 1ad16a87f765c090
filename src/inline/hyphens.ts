/**
 * A hyphen that ends a line, and the rest of its word. Before "and" or "or" it is suspended, as in
 * "pre- and post-".
 */
const BROKEN_WORD =
  /(?<=[\p{L}\p{N})]-)\n(?!(?:and|or|nor|to|and\/or|und|oder)\s)([\p{L}\p{N}_]\S*)( *)/gu;

/** reST shows a line break as a space, so the second half of a word moves up beside the first. */
export function joinHyphenated(text: string): string {
  if (!text.includes("-\n")) return text;
  return text.replace(BROKEN_WORD, (_, half: string, space: string) =>
    space ? `${half}\n` : half,
  );
}
