import type { Line } from "../document.js";

const OPENING = /^(?:\.\. +|[#%;]+ *)?Local Variables:$/i;
const CLOSING = /^(?:[#%;]+ *)?End:?$/i;
const VARIABLE = /^(?:[#%;]+ *)?[\w-]+:/;
/** Without one of these, "Local variables:" may head the author's list of a routine's variables. */
const EMACS_VARIABLE = /^(?:[#%;]+ *)?(?:mode|coding|eval|[a-z]+(?:-[a-z]+)+):/i;
const CODING = /^((?:[#%;]+ *)?coding: *)(?!utf-8$)\S+$/i;
const LONGEST_STANZA = 40;

export interface Stanza {
  /** Indexes of its first line, and of the line after its last. */
  start: number;
  end: number;
}

/**
 * The Emacs stanza that closes a document. One that is indented and has text below it is an
 * example.
 */
export function findStanza(lines: Line[]): Stanza | undefined {
  const start = lines.findLastIndex((line) => line.text.endsWith(":") && OPENING.test(line.text));
  if (start < 0) return undefined;
  const inside = lines.slice(start + 1, start + LONGEST_STANZA);
  const closing = inside.findIndex((line) => CLOSING.test(line.text));
  const variables = closing < 0 ? inside : inside.slice(0, closing);
  const end = start + 1 + variables.length + Number(closing >= 0);
  if (!variables.every((line) => VARIABLE.test(line.text))) return undefined;
  const isForEmacs = variables.some((line) => EMACS_VARIABLE.test(line.text));
  if (closing < 0 && variables.length > 0 && !isForEmacs) return undefined;
  if (end < lines.length && (closing < 0 || lines[start]?.indent !== 0)) return undefined;
  const isCommented = lines[start - 1]?.text === "..";
  return { start: start - Number(isCommented), end };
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
