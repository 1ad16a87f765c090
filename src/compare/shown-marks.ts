// The marks that a page may show outside code, though its source has others, or none.
import { LOOSE_ADDRESS } from "../text/addresses.js";
import { isAt, matchAt } from "../text/matches.js";
import { skipSpace } from "./lined-text.js";
import { Seam } from "./seam.js";
import { QUOTES } from "./typed-markup.js";

/** What a typist has for a printer's marks. */
const TYPOGRAPHY: [typed: RegExp, shown: string][] = [
  [new RegExp(`[${QUOTES}]`, "y"), QUOTES],
  [/``|''/y, '"“”'],
  // But not the dashes of "--flag".
  [/(?<=\w)---?|---?(?!\w)/y, "–—"],
  [/\.\.\./y, "…"],
];

const ADDRESS = `(?:${LOOSE_ADDRESS.source})`;
const BRACKET_OF_ADDRESS = new RegExp(`[(<](?=${ADDRESS})|[)>](?<=[(<]${ADDRESS}[)>])`, "y");
const FORMULA = "[^\\s$][^$\\n]{0,300}(?<=\\S)";
/** Of "$x_i$" or "$$", and not of "$5". */
const DOLLAR_OF_FORMULA = new RegExp(
  `\\$(?=\\$)|(?<=\\$)\\$|\\$(?=${FORMULA}\\$(?!\\d))|(?<=\\$${FORMULA})\\$(?!\\d)`,
  "y",
);
const LONE_DASH = /(?<=\s)[-–—](?=\s)/y;
const AFTER_COLUMN_GAP = /(?<= {2})/y;
const AFTER_LINE_BREAK = /(?<=\n *)/y;
const LABEL_MARKS = "[],";

/** Where the source may go on, if the page's next character stands for what it has at `at`. */
export function endsOfTypography(source: string, at: number, seam: Seam): number[] {
  if (seam.isBeforeCode) return [];
  const shown = seam.page.text.charAt(seam.at);
  return TYPOGRAPHY.filter(([, marks]) => marks.includes(shown)).flatMap(([pattern]) => {
    const typed = matchAt(pattern, source, at);
    return typed ? at + typed.length : [];
  });
}

/** Whether the page's next character is markup too, which the source need not have at `at`. */
export function mayBeAdded(source: string, at: number, seam: Seam): boolean {
  if (seam.isBeforeCode) return false;
  const { page } = seam;
  const shown = page.text.charAt(seam.at);
  const next = (): Seam => new Seam(page, skipSpace(page.text, seam.at + 1));
  if (LABEL_MARKS.includes(shown)) return seam.has("label", "link") || next().has("label", "link");
  // A name and its explanation stood in two columns, or on two lines.
  const standsForLayout = (): boolean =>
    isAt(AFTER_COLUMN_GAP, source, at) || isAt(AFTER_LINE_BREAK, source, at);
  if (shown === ":") return next().has("edge") || standsForLayout();
  if (isAt(LONE_DASH, page.text, seam.at))
    return isAt(AFTER_COLUMN_GAP, source, at) && !isAt(AFTER_LINE_BREAK, source, at);
  return [BRACKET_OF_ADDRESS, DOLLAR_OF_FORMULA].some((mark) => isAt(mark, page.text, seam.at));
}
