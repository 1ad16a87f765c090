import type { Line } from "../../document.js";
import { endsLikeLeadIn } from "../../text/line-marks.js";
import { findArchiveFooter } from "./mail-signs.js";

const SIGNATURE_MARK = "--";
const PGP_MESSAGE = "-----BEGIN PGP SIGNED MESSAGE-----";
const PGP_SIGNATURE = "-----BEGIN PGP SIGNATURE-----";
const PGP_SIGNATURE_END = "-----END PGP SIGNATURE-----";
const FOOTER_RULE = /^(?:_{20,}|-{20,}|-+ next part -+)$/;
/** What a list server writes, as against a sentence that mentions a list. */
const LIST_FOOTER =
  /^\S+ mailing list(?: +-- .*)?$|^\S+\/listinfo\/\S+$|^To unsubscribe|attachment was scrubbed/i;
const LIST_BUSINESS = /@|:\/\/| at \S+\.\w|unsubscribe/i;
const HUNK = /^@@ .*@@/;
const CHANGED_LINE = /^[-+@\\]/;
const NOTE = /^\[\w+\]:? /;
const STANZA_HEAD = /^Local Variables:$/i;
/** A signature is short, so a mark with more text than this below it is the document's own. */
const LONGEST_SIGNATURE = 10;
const LONGEST_FOOTER = 24;
const FOOTER_OPENING = 2;

/** Whether a row, as it was typed, opens something that may be added below a document. */
export function isEndMatter(row: string): boolean {
  const text = row.trimEnd();
  return text === SIGNATURE_MARK || FOOTER_RULE.test(text) || STANZA_HEAD.test(text);
}

/** Whether lines at the end of a mail could be its own: few, with no section and no note. */
export function mayBeFooter(lines: Line[]): boolean {
  const opensSection = (line: Line, at: number): boolean =>
    line.gap > 0 && line.indent > 0 && lines[at - 1]?.indent === 0;
  const isNote = ({ text }: Line): boolean => NOTE.test(text);
  return lines.length <= LONGEST_FOOTER && !lines.some(opensSection) && !lines.some(isNote);
}

function isOnePassage(lines: Line[]): boolean {
  return lines.every((line, at) => at === 0 || line.gap === 0);
}

function isListFooter(below: Line[]): boolean {
  const isListed = below.slice(0, FOOTER_OPENING).some(({ text }) => LIST_FOOTER.test(text));
  return isListed && isOnePassage(below) && below.some(({ text }) => LIST_BUSINESS.test(text));
}

/** Mail programs type a space after the hyphens. Without it, no more than one passage is taken. */
function isSignature(above: Line | undefined, markRow: string, below: Line[]): boolean {
  // The comments of SQL and Haskell open alike.
  const isCode = above?.text.startsWith("--") || below.some(({ text }) => text.startsWith("-- "));
  if (isCode || below.length > LONGEST_SIGNATURE || below[0]?.gap !== 0) return false;
  return markRow.endsWith(" ") || isOnePassage(below);
}

function opensFooter(above: Line | undefined, mark: Line, below: Line[], rows: string[]): boolean {
  if (mark.indent > 0 || endsLikeLeadIn(above?.text ?? "") || !mayBeFooter(below)) return false;
  if (mark.text === PGP_SIGNATURE) return below.at(-1)?.text === PGP_SIGNATURE_END;
  const mayBeTitle = above?.indent === 0 && above.gap > 0 && !above.text.endsWith(".");
  if (mayBeTitle && mark.gap === 0) return false;
  if (mark.text === SIGNATURE_MARK) return isSignature(above, rows[mark.number - 1] ?? "", below);
  return FOOTER_RULE.test(mark.text) && isListFooter(below);
}

/** Whether the mark at an index ends a signed example, or is a line that a patch takes out. */
function ownMarkTest(lines: Line[]): (at: number) => boolean {
  const hasSignedExample = lines.findLastIndex(({ text }) => text === PGP_MESSAGE) > 0;
  const hasPatch = lines.some(({ text }) => HUNK.test(text));
  return (at) => {
    const [mark, next] = [lines[at]?.text, lines[at + 1]];
    if (mark === PGP_SIGNATURE) return hasSignedExample;
    if (mark !== SIGNATURE_MARK || !hasPatch || !next) return false;
    return next.indent > 0 || CHANGED_LINE.test(next.text);
  };
}

/**
 * The index at which a signature or a list's footer would begin if this were a mail, or the length
 * if there is neither. `rows` is the file as it was typed.
 */
export function findSignature(lines: Line[], rows: string[]): number {
  let start = findArchiveFooter(lines);
  let isOwnMark: ((at: number) => boolean) | undefined;
  for (let at = start - 1; at >= 0 && at >= start - LONGEST_FOOTER; at--) {
    const mark = lines[at];
    if (!mark || !opensFooter(lines[at - 1], mark, lines.slice(at + 1, start), rows)) continue;
    isOwnMark ??= ownMarkTest(lines);
    if (isOwnMark(at)) break;
    start = at;
  }
  return start;
}
