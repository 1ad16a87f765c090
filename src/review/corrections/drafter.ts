import type { Change } from "../../config/changes.js";
import type { Span } from "../../document.js";
import { type Answer, isBracketReading, type Reading, type WordChoice } from "../../options.js";
import { holds, type Part } from "../parts.js";
import type { Sheet } from "../sheet.js";
import type { Correction } from "./correction.js";
import { placesOfBrackets, placesOfWord, type WordPlace } from "./word-places.js";

type Choice = Pick<Answer, "as" | "level" | "lines">;

/** The readings whose blocks hold other blocks. */
const NESTING: Reading[] = ["quotation", "term", "list"];

function placesOf(sheet: Sheet, { text, as }: WordChoice, { first, last }: Span): WordPlace[] {
  return isBracketReading(as)
    ? placesOfBrackets(sheet.brackets, text, first, last)
    : placesOfWord(sheet.blocks, text, first, last);
}

/** How the configuration names a word or a pair of brackets. */
export function wordPlaceIn(
  sheet: Sheet,
  text: string,
  { line, nth }: WordPlace,
): Omit<WordChoice, "as"> {
  return { ...sheet.wordAnchors.describe(line, line), text, nth: nth > 1 ? nth : undefined };
}

/** Drafts the changes to one file's answers and words, of which corrections are made. */
export class Drafter {
  constructor(
    readonly sheet: Sheet,
    readonly file: string,
  ) {}

  withdraw(lines: number[]): Change[] {
    const answers = lines.flatMap((line) => this.sheet.answers.get(line) ?? []);
    return answers.map(({ passage, occurrence }) => ({
      kind: "answer",
      file: this.file,
      at: { passage, occurrence },
    }));
  }

  answer({ first, last }: Span, choice: Choice): Change[] {
    const at = this.sheet.anchors.describe(first, last);
    return [
      ...this.withdraw([first]),
      { kind: "answer", file: this.file, at, value: { ...at, ...choice } },
    ];
  }

  /** An answer that has its anchor already. */
  give(value: Answer): Change[] {
    const { passage, occurrence } = value;
    return [{ kind: "answer", file: this.file, at: { passage, occurrence }, value }];
  }

  /** An answer that takes just these lines, without the answers within that would go stale. */
  whole(span: Span, { as, level }: Choice): Change[] {
    const lines = this.sheet.linesWithin(span).map(({ number }) => number);
    const isAnsweredAlike = (line: number): boolean =>
      this.sheet.answers.get(line)?.some((other) => other.as === as) ?? false;
    const inner = lines.slice(1);
    const outdated = NESTING.includes(as) ? inner.filter(isAnsweredAlike) : inner;
    return [...this.withdraw(outdated), ...this.answer(span, { as, level, lines: lines.length })];
  }

  withdrawWords(span: Span): Change[] {
    return this.sheet
      .wordChoices(span)
      .map(([{ as: _, ...at }]) => ({ kind: "word", file: this.file, at }));
  }

  /** The choices of words, named anew by where their words stand now. Those in code are dropped. */
  private carryWords(after: Sheet, span: Span): Change[] {
    return this.sheet.wordChoices(span).flatMap(([choice, line]): Change[] => {
      const { text, nth = 1, as } = choice;
      const oldPlaces = placesOf(this.sheet, choice, span);
      const newPlaces = placesOf(after, choice, span);
      const index = oldPlaces.findIndex((place) => place.line === line && place.nth === nth);
      const place = newPlaces[index];
      if (!place || oldPlaces.length !== newPlaces.length) return [];
      const at = wordPlaceIn(after, text, place);
      return [{ kind: "word", file: this.file, at, value: { ...at, as } }];
    });
  }

  /** A block is read partly by what follows it, so the one above may have to be held as it is. */
  private holdAbove(after: Sheet, corrected: Span[]): Change[] {
    const parts = [...this.sheet.parts.values()];
    const isCorrected = ({ first }: Part): boolean => corrected.some((span) => holds(span, first));
    const hasChanged = ({ first, reading }: Part): boolean =>
      after.parts.get(first)?.reading !== reading;
    return corrected
      .flatMap((span) => parts.findLast(({ first }) => first < span.first) ?? [])
      .filter((above) => !isCorrected(above) && hasChanged(above))
      .flatMap((above) => this.answer(above, { as: above.reading, level: above.level }));
  }

  /** Ways that change the blocks within these spans, and leave all else as the user has it. */
  reshaping(ways: Change[][], spans: Span[]): Pick<Correction, "ways" | "steady"> {
    const withdrawn = spans.flatMap((span) => this.withdrawWords(span));
    return {
      ways: ways.map((way) => [...withdrawn, ...way]),
      steady: (after) => [
        ...spans.flatMap((span) => this.carryWords(after, span)),
        ...this.holdAbove(after, spans),
      ],
    };
  }
}
