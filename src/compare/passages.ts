// From changed stretches to passages for people: near ones together, and some context.
import { withoutInlineSigns } from "../pages/shown.js";
import { squeeze } from "../text/anchors.js";
import type { Pairing } from "./changes.js";
import { type Difference, type Part, textIn } from "./difference.js";
import { type LinedText, type Stretch, skipSpace, skipSpaceBack } from "./lined-text.js";
import type { Sides } from "./walk.js";
import { asWholeWords } from "./whole-words.js";

/** Changes with no more characters between them are one passage. */
const WIDEST_GAP_IN_PASSAGE = 40;
/** In words on each side, which are looked for within so many characters. */
const WORDS_OF_CONTEXT = 5;
const REACH_OF_CONTEXT = 200;
const PARAGRAPH_BREAK = "\n\n";
/** The marker of an item, and the underline of a title. */
const TYPED_MARKS = /^(?:[-*+o•]|\d+[.)]) | [-=~]{3,}$/g;
/** A label such as "[1]" that goes here and comes there has not moved. */
const NO_LETTERS = /^\P{L}*$/u;

const plain = (text: string, { start, end }: Stretch): string =>
  squeeze(withoutInlineSigns(text.slice(start, end)));

const withSpaceInView = (text: string, { start, end }: Stretch): string =>
  withoutInlineSigns(text.slice(start, end)).trim().replaceAll("\n", "↵");

/** Near changes, unless a paragraph ends between them. */
function inPassages(changes: Pairing[], source: string): Pairing[][] {
  const passages: Pairing[][] = [];
  for (const change of changes) {
    const open = passages.at(-1);
    const between = source.slice(open?.at(-1)?.source.end ?? 0, change.source.start);
    if (
      open &&
      !between.includes(PARAGRAPH_BREAK) &&
      squeeze(between).length <= WIDEST_GAP_IN_PASSAGE
    )
      open.push(change);
    else passages.push([change]);
  }
  return passages;
}

function contextBefore(text: string, end: number): string {
  const start = Math.max(skipSpaceBack(text, end) - REACH_OF_CONTEXT, 0);
  return plain(text, { start, end }).split(" ").slice(-WORDS_OF_CONTEXT).join(" ");
}

function contextAfter(text: string, start: number): string {
  const end = skipSpace(text, start) + REACH_OF_CONTEXT;
  return plain(text, { start, end }).split(" ", WORDS_OF_CONTEXT).join(" ");
}

/** The unchanged text is that of the page, which has no rules or markers. */
function partsOf({ source, page }: Sides, changes: Pairing[], whole: Stretch): Part[] {
  const parts: Part[] = [];
  let at = whole.start;
  for (const change of changes) {
    const differsInSpace = plain(source, change.source) === plain(page.text, change.page);
    const spelled = differsInSpace ? withSpaceInView : plain;
    parts.push(
      { in: "both", text: plain(page.text, { start: at, end: change.page.start }) },
      { in: "source", text: spelled(source, change.source) },
      { in: "page", text: spelled(page.text, change.page) },
    );
    at = change.page.end;
  }
  parts.push({ in: "both", text: plain(page.text, { start: at, end: whole.end }) });
  return parts.filter(({ text }) => text !== "");
}

function kindOf(parts: Part[]): Difference["kind"] {
  const [typed, shown] = [textIn("source", parts), textIn("page", parts)];
  if (typed === "" || shown === "") return shown === "" ? "dropped" : "added";
  return typed === shown && textIn("both", parts) !== "" ? "moved" : "reworded";
}

/** Describes the changes of two texts, which know their lines. */
export class Passages {
  constructor(
    private readonly sides: Sides,
    private readonly sourceLines: LinedText,
  ) {}

  private linesOf({ source, page }: Pairing): Omit<Difference, "kind" | "parts"> {
    const { sourceLines, sides } = this;
    const breaksAt = (text: string, at: number): boolean =>
      text.slice(skipSpaceBack(text, at), skipSpace(text, at)).includes("\n");
    const onlyEndsLine = (text: string, { start, end }: Stretch): boolean =>
      breaksAt(text, end) && !breaksAt(text, start);
    // What one text lacks goes with the words after it, unless it ends a line of the other.
    const isBelow = !onlyEndsLine(sides.source, source) && !onlyEndsLine(sides.page.text, page);
    const span = (lines: LinedText, text: string, { start, end }: Stretch): [number, number] => {
      const [first, last] = [skipSpace(text, start), skipSpaceBack(text, end) - 1];
      if (first <= last) return [lines.lineAt(first), lines.lineAt(last)];
      const line = lines.lineAt(isBelow && first < text.length ? first : last);
      return [line, line];
    };
    const [sourceLine, sourceEndLine] = span(sourceLines, sides.source, source);
    const [pageLine, pageEndLine] = span(sides.page.lines, sides.page.text, page);
    return { sourceLine, sourceEndLine, pageLine, pageEndLine };
  }

  ofMove(move: Pairing, changes: Pairing[]): Difference {
    const parts = partsOf(this.sides, asWholeWords(this.sides, changes), move.page);
    return { kind: "moved", ...this.linesOf(move), parts };
  }

  ofChanges(changes: Pairing[]): Difference[] {
    const { source, page } = this.sides;
    return inPassages(asWholeWords(this.sides, changes), source).map((passage) => {
      const spanning = (side: keyof Pairing): Stretch => ({
        start: passage[0]?.[side].start ?? 0,
        end: passage.at(-1)?.[side].end ?? 0,
      });
      const whole = { source: spanning("source"), page: spanning("page") };
      const own = partsOf(this.sides, passage, whole.page);
      const before: Part = { in: "both", text: contextBefore(page.text, whole.page.start) };
      const after: Part = { in: "both", text: contextAfter(page.text, whole.page.end) };
      const parts = [before, ...own, after].filter(({ text }) => text !== "");
      return { kind: kindOf(own), ...this.linesOf(whole), parts };
    });
  }
}

/** A title or a short item is too little to be found as a move, until it is seen dropped and added. */
export function withShortMoves(differences: Difference[]): Difference[] {
  const added = differences.filter(({ kind }) => kind === "added");
  const arrivals = new Map(added.map((each) => [textIn("page", each.parts), each]));
  const arrived = new Set<Difference>();
  const paired = differences.map((difference): Difference => {
    if (difference.kind !== "dropped") return difference;
    const text = textIn("source", difference.parts).replace(TYPED_MARKS, "");
    const arrival = arrivals.get(text);
    if (!arrival || arrived.has(arrival) || NO_LETTERS.test(text)) return difference;
    arrived.add(arrival);
    const { pageLine, pageEndLine } = arrival;
    return { ...difference, kind: "moved", pageLine, pageEndLine, parts: [{ in: "both", text }] };
  });
  return paired.filter((difference) => !arrived.has(difference));
}
