import type { Line } from "../../document.js";

const SIGNATURE_MARK = "--";
const PGP_SIGNATURE = "-----BEGIN PGP SIGNATURE-----";
const FOOTER_RULE = /^(?:_{20,}|-{20,}|-+ next part -+)$/;
const LIST_FOOTER = /mailing list|\/listinfo\/|unsubscribe|attachment was scrubbed/i;
/** A lead-in, or a comment of SQL or Haskell. */
const LEADS_ON = / \w+:$|^--/;
const STANZA = /^Local Variables:$/i;
/** A signature is short, so a mark with more text than this below it is the document's own. */
const [LONGEST_SIGNATURE, LONGEST_FOOTER] = [10, 24];
const FOOTER_OPENING = 2;

/** Whether a row, as it was typed, opens something that may be added below a document. */
export function isEndMatter(row: string): boolean {
  const text = row.trimEnd();
  return text === SIGNATURE_MARK || FOOTER_RULE.test(text) || STANZA.test(text);
}

function opensFooter(mark: Line, below: Line[]): boolean {
  const isListed = below
    .slice(0, FOOTER_OPENING)
    .some(({ indent, text }) => indent === 0 && LIST_FOOTER.test(text));
  return FOOTER_RULE.test(mark.text) && isListed;
}

/** Below a title over indented text, or a lead-in, the document goes on. */
function opensSignature(above: Line | undefined, mark: Line, below: Line[]): boolean {
  const hasSection = below.some(
    (line, at) => line.gap > 0 && line.indent > 0 && below[at - 1]?.indent === 0,
  );
  const isOwnText =
    hasSection ||
    LEADS_ON.test(above?.text ?? "") ||
    below.some(({ text }) => text.startsWith("-- "));
  return (
    mark.text === SIGNATURE_MARK &&
    below.length <= LONGEST_SIGNATURE &&
    below[0]?.gap === 0 &&
    !isOwnText
  );
}

/** The index at which a mail's signature or a list's footer begins, or the length if there is neither. */
export function findSignature(lines: Line[]): number {
  let start = lines.length;
  for (let at = start - 1; at >= 0 && at >= start - LONGEST_FOOTER; at--) {
    const [above, mark] = [lines[at - 1], lines[at]];
    if (mark?.indent !== 0 || !"-_".includes(mark.text.charAt(0))) continue;
    const below = lines.slice(at + 1, start);
    const underlines =
      mark.gap === 0 && above?.indent === 0 && above.gap > 0 && !above.text.endsWith(".");
    if (
      mark.text === PGP_SIGNATURE ||
      (!underlines && (opensSignature(above, mark, below) || opensFooter(mark, below)))
    )
      start = at;
  }
  return start;
}
