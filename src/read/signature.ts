import type { Line } from "../document.js";

const SIGNATURE_MARK = "--";
const FOOTER_RULE = /^(?:_{20,}|-{20,}|-+ next part -+)$/;
const LIST_FOOTER = /mailing list|\/listinfo\/|unsubscribe|attachment was scrubbed/i;
const STANZA = /^Local Variables:$/i;
/** A signature is short, so a mark with more text than this below it is the document's own. */
const [LONGEST_SIGNATURE, LONGEST_FOOTER] = [10, 20];
const FOOTER_OPENING = 2;

/** Whether a row, as it was typed, opens something that may be added below a document. */
export function isEndMatter(row: string): boolean {
  const text = row.trimEnd();
  return text === SIGNATURE_MARK || FOOTER_RULE.test(text) || STANZA.test(text);
}

function opensFooter(lines: Line[], at: number): boolean {
  const below = lines.slice(at + 1, at + 1 + FOOTER_OPENING);
  const isListed = below.some(({ indent, text }) => indent === 0 && LIST_FOOTER.test(text));
  // A title's underline is no footer's rule, whatever the section says.
  const mayUnderline = lines[at]?.gap === 0 && lines[at - 1]?.indent === 0 && below[0]?.gap !== 0;
  return FOOTER_RULE.test(lines[at]?.text ?? "") && isListed && !mayUnderline;
}

/** The index at which a mail's signature or a list's footer begins, or the length if there is neither. */
export function findSignature(lines: Line[]): number {
  let start = lines.length;
  for (let at = start - 1; at >= 0 && at >= start - LONGEST_FOOTER; at--) {
    const { indent, text, gap } = lines[at] ?? {};
    const signs =
      text === SIGNATURE_MARK &&
      start - at <= LONGEST_SIGNATURE + 1 &&
      (gap !== 0 || (lines[at - 1]?.text.length ?? 0) > text.length);
    if (indent === 0 && (signs || opensFooter(lines, at))) start = at;
  }
  return start;
}
