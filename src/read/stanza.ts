import type { Line } from "../document.js";
import { endsLikeLeadIn } from "../text/line-marks.js";

const STANZA_START = /^(?:\.\. +|[#%;]+ *)?Local Variables:$/i;
const STANZA_END = /^(?:[#%;]+ *)?End:?$/i;
const STANZA_VARIABLE = /^(?:[#%;]+ *)?[\w-]+:/;
/** Without one of these, "Local variables:" may head the author's list of a routine's variables. */
const EMACS_VARIABLE = /^(?:[#%;]+ *)?(?:mode|coding|eval|[a-z]+(?:-[a-z]+)+):/i;
const CODING = /^((?:[#%;]+ *)?coding: *)(?!utf-8$)\S+$/i;
const LONGEST_STANZA = 40;

export interface Stanza {
  /** Indexes of its first line, and of the line after its last. */
  start: number;
  end: number;
}

/** Whether the text announces the lines that `opening` begins, or sets them off as a display. */
function isExample(above: Line | undefined, opening: Line | undefined, rows: string[]): boolean {
  if (!above || !opening) return false;
  const isOnNewPage = rows.slice(above.number, opening.number).some((row) => row.includes("\f"));
  if (isOnNewPage) return false;
  const isSetOff = above.indent > 0 && opening.indent > above.indent;
  return isSetOff || endsLikeLeadIn(above.text);
}

/**
 * The Emacs stanza that closes a document. One that is indented and has text below it is an
 * example too. `rows` are the rows of the file, with their form feeds.
 */
export function findStanza(lines: Line[], rows: string[]): Stanza | undefined {
  const start = lines.findLastIndex(
    (line) => line.text.endsWith(":") && STANZA_START.test(line.text),
  );
  if (start < 0) return undefined;
  const inside = lines.slice(start + 1, start + LONGEST_STANZA);
  const closing = inside.findIndex((line) => STANZA_END.test(line.text));
  const variables = closing < 0 ? inside : inside.slice(0, closing);
  const end = start + 1 + variables.length + Number(closing >= 0);
  if (!variables.every((line) => STANZA_VARIABLE.test(line.text))) return undefined;
  const isForEmacs = variables.some((line) => EMACS_VARIABLE.test(line.text));
  if (variables.length > 0 && !isForEmacs) return undefined;
  if (end < lines.length && (closing < 0 || lines[start]?.indent !== 0)) return undefined;
  const isCommented = lines[start - 1]?.text === "..";
  const first = start - Number(isCommented);
  return isExample(lines[first - 1], lines[first], rows) ? undefined : { start: first, end };
}

/** The stanza's lines as they are to be kept: flush left, and true of a file in UTF-8. */
export function normaliseStanza(lines: Line[]): Line[] {
  const gap = lines[0]?.gap ?? 1;
  return lines
    .filter((line) => line.text !== "..")
    .map((line, index) => ({
      number: line.number,
      indent: 0,
      text: line.text.replace(CODING, "$1utf-8").replace(/^\.\. +/, ""),
      gap: index === 0 ? gap : line.gap,
    }));
}
