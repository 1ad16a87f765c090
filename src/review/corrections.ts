import type { Change } from "../config/changes.js";
import { DEEPEST_LEVEL } from "../config/validate.js";
import type { Brackets } from "../document.js";
import {
  type Answer,
  type BracketReading,
  isBracketReading,
  type Marking,
  type Reading,
} from "../options.js";
import type { Part } from "./parts.js";
import type { Sheet } from "./sheet.js";
import { placesOfBrackets, placesOfWord } from "./word-places.js";

/** Ways to do one thing, the plainest first, and the test of whether a way has done it. */
export interface Correction {
  ways: Change[][];
  isDone(after: Sheet): boolean;
  /** Further changes that put back what a way has altered by accident. */
  steady?(after: Sheet): Change[];
  /** The line of the block to select afterwards, if that is another. */
  focus?: number;
  /** What to say when it is done, and when no way will do. */
  done: string;
  refusal: string;
}

/** A word or a phrase of the page: the `nth` of its kind in the texts that begin on `line`. */
export interface Word {
  text: string;
  line: number;
  nth: number;
  /** What it could be made. A selection that is partly code could be made either. */
  choices: Marking[];
}

export type Reach = "here" | "file" | "everywhere";

export const NAMES: Record<Reading, string> = {
  paragraph: "Paragraph",
  title: "Title",
  list: "List",
  term: "Term",
  literal: "Literal block",
  quotation: "Quotation",
  table: "Table",
};

export const BRACKET_NAMES: Record<BracketReading, string> = {
  citation: "Citation",
  "not-citation": "Not a citation",
};

/** These keep the lines that the block has. The others read on from its first line. */
const KEEPS_EXTENT: Reading[] = ["literal", "quotation", "list", "table"];

type Choice = Pick<Answer, "as" | "level" | "lines">;

/** Makes the changes that correct one document. */
export class Corrections {
  constructor(
    private readonly sheet: Sheet,
    private readonly file: string,
  ) {}

  private withdraw(lines: number[]): Change[] {
    const answers = lines.flatMap((line) => this.sheet.answers.get(line) ?? []);
    return answers.map(({ passage, occurrence }) => ({
      kind: "answer",
      file: this.file,
      at: { passage, occurrence },
    }));
  }

  private answer(first: number, last: number, choice: Choice): Change[] {
    const at = this.sheet.anchors.describe(first, last);
    return [
      ...this.withdraw([first]),
      { kind: "answer", file: this.file, at, value: { ...at, ...choice } },
    ];
  }

  /** An answer that takes just these lines. Answers within a block that has no inner blocks would go stale. */
  private whole(first: number, last: number, { as, level }: Choice): Change[] {
    const lines = this.sheet.linesWithin(first, last);
    const isFlat = as !== "quotation" && as !== "term" && as !== "list";
    const inner = lines
      .slice(1)
      .filter((line) => isFlat || this.sheet.answers.get(line)?.some((other) => other.as === as));
    return [
      ...this.withdraw(inner),
      ...this.answer(first, last, { as, level, lines: lines.length }),
    ];
  }

  private withdrawWords(first: number, last: number): Change[] {
    return this.sheet
      .wordChoices(first, last)
      .map(([{ as: _, ...at }]) => ({ kind: "word", file: this.file, at }));
  }

  /** The choices of words in these lines, named anew by where their words stand now. Those in code have no place. */
  private carryWords(after: Sheet, first: number, last: number): Change[] {
    return this.sheet
      .wordChoices(first, last)
      .flatMap(([{ text, nth = 1, as }, line]): Change[] => {
        const [old = [], fresh = []] = [this.sheet, after].map(({ blocks, brackets }) =>
          isBracketReading(as)
            ? placesOfBrackets(brackets, text, first, last)
            : placesOfWord(blocks, text, first, last),
        );
        const place =
          old.length === fresh.length &&
          fresh[old.findIndex((found) => found.line === line && found.nth === nth)];
        if (!place) return [];
        const at = {
          ...after.wordAnchors.describe(place.line, place.line),
          text,
          nth: place.nth > 1 ? place.nth : undefined,
        };
        return [{ kind: "word", file: this.file, at, value: { ...at, as } }];
      });
  }

  /** A block is read partly by what follows it, so the one above a corrected part may have to be held as it is. */
  private holdAbove(after: Sheet, corrected: Part[]): Change[] {
    const all = [...this.sheet.parts.values()];
    return corrected
      .flatMap((part) => all[all.indexOf(part) - 1] ?? [])
      .filter(
        (above) =>
          !corrected.includes(above) && after.parts.get(above.first)?.reading !== above.reading,
      )
      .flatMap(({ first, last, reading: as, level }) => this.answer(first, last, { as, level }));
  }

  /** Ways that change the blocks of these parts, up to the line `last`, and leave all else as the user has it. */
  private reshaping(
    ways: Change[][],
    parts: Part[],
    last: number,
  ): Pick<Correction, "ways" | "steady"> {
    const first = parts[0]?.first ?? 0;
    return {
      ways: ways.map((way) => [...this.withdrawWords(first, last), ...way]),
      steady: (after) => [...this.carryWords(after, first, last), ...this.holdAbove(after, parts)],
    };
  }

  /** The subsections of these titles move with them, and the other titles stay where they are. */
  private moveSubsections(after: Sheet, moved: Part[], by: number): Change[] {
    let open = Number.POSITIVE_INFINITY;
    return [...this.sheet.parts.values()].flatMap((title) => {
      if (title.level === undefined) return [];
      const isWithin = title.level > open;
      if (!isWithin) open = moved.includes(title) ? title.level : Number.POSITIVE_INFINITY;
      const level = title.level + (isWithin || moved.includes(title) ? by : 0);
      return after.parts.get(title.first)?.level === level ? [] : this.retitle(title, level);
    });
  }

  private retitle({ first, last }: Part, level: number): Change[] {
    const lines = this.sheet.answers.get(first)?.[0]?.lines;
    return this.answer(first, last, { as: "title", level: Math.min(level, DEEPEST_LEVEL), lines });
  }

  /** Parts that follow one another with no text between become one stretch. */
  private stretches(parts: Part[]): [first: number, last: number][] {
    const stretches: [number, number][] = [];
    for (const { first, last } of parts) {
      const open = stretches.at(-1);
      if (open && this.sheet.linesWithin(open[1] + 1, first - 1).length === 0) open[1] = last;
      else stretches.push([first, last]);
    }
    return stretches;
  }

  reading(selected: Part, parts: Part[], as: Reading): Correction {
    const loose = parts.flatMap(({ first, last }) => this.answer(first, last, { as }));
    const joined = this.stretches(parts).flatMap(([first, last]) =>
      this.whole(first, last, { as }),
    );
    const apart = parts.flatMap(({ first, last }) =>
      this.whole(first, as === "title" ? first : last, { as }),
    );
    // Only with its lines given does a label in brackets become a term.
    const isLabelled =
      as === "term" && this.sheet.sourceLines[selected.first - 1]?.trimStart().startsWith("[");
    const readingOn = isLabelled ? [apart, loose] : [loose, apart];
    const ways = KEEPS_EXTENT.includes(as) ? [joined, apart, loose] : readingOn;
    const subject = parts.length > 1 ? `${parts.length} blocks` : `Line ${selected.first}`;
    return {
      ...this.reshaping(ways, parts, parts.at(-1)?.last ?? 0),
      isDone: (after) =>
        [selected, parts[0]].some((part) => after.partAt(part?.first ?? 0)?.reading === as),
      done: `${subject}: ${NAMES[as].toLowerCase()}`,
      refusal: `This cannot be read as a ${NAMES[as].toLowerCase()}${as === "table" ? ", which needs two rows and two clear columns" : ""}.`,
    };
  }

  level(selected: Part, titles: Part[], level: number): Correction {
    return {
      ways: [titles.flatMap((title) => this.retitle(title, level))],
      isDone: (after) => after.parts.get(selected.first)?.level === level,
      steady: (after) => this.moveSubsections(after, titles, level - (selected.level ?? level)),
      done: `${titles.length > 1 ? `${titles.length} titles` : `Line ${selected.first}`}: level ${level}`,
      refusal: "A title is at most one level below the title before it.",
    };
  }

  /** Accepts the reading that a doubt was about, which settles its whole run. */
  keep(part: Part): Correction {
    const {
      line = part.first,
      endLine = part.last,
      doubt,
    } = this.sheet.doubts.get(part.first) ?? {};
    const ways = [this.answer(line, endLine, { as: doubt?.taken ?? part.reading })];
    return {
      ways,
      isDone: () => true,
      done: `Line ${line}: kept`,
      refusal: "This cannot be kept.",
    };
  }

  reopen(parts: Part[]): Correction {
    const words = parts.flatMap(({ first, kind, last }) =>
      this.withdrawWords(first, kind === "table" ? last : first),
    );
    const ways = [[...this.withdraw(parts.map(({ first }) => first)), ...words]];
    return {
      ways,
      isDone: () => true,
      done: "The answer was taken back",
      refusal: "There is no answer to take back.",
    };
  }

  end(part: Part, last: number): Correction {
    const { first, reading: as, level } = part;
    const taken = [...this.sheet.parts.values()].filter(
      (other) => other.first > part.last && other.first <= last,
    );
    const title = taken.find(({ kind }) => kind === "title");
    const ways = last >= first ? [this.whole(first, last, { as, level })] : [];
    return {
      ...this.reshaping(
        ways,
        [part],
        Math.max(last, part.last, ...taken.map((other) => other.last)),
      ),
      isDone: (after) => after.parts.has(first),
      done: `Line ${first}: ends at line ${last}${title ? `, and has taken in the title at line ${title.first}` : ""}`,
      refusal: `This ${NAMES[as].toLowerCase()} cannot end there.`,
    };
  }

  /** Starts a new block at a line within a part. */
  split(part: Part, line: number): Correction {
    const above = this.sheet.linesWithin(part.first, line - 1).at(-1) ?? part.first;
    const ways = [
      this.answer(line, part.last, { as: "paragraph" }),
      this.whole(part.first, above, { as: part.reading, level: part.level }),
    ];
    return {
      ...this.reshaping(ways, [part], part.last),
      focus: line,
      isDone: (after) => after.parts.has(line),
      done: `A new block starts at line ${line}`,
      refusal: "No block can start there.",
    };
  }

  /** To choose the reading that brackets have already is to settle the doubt about them. */
  brackets({ text, line, nth }: Brackets, as: BracketReading): Correction {
    const anchor = this.sheet.wordAnchors.describe(line, line);
    const at = { ...anchor, text, nth: nth > 1 ? nth : undefined };
    const isChosen = (other: Brackets): boolean =>
      other.line === line && other.text === text && other.nth === nth;
    return {
      ways: [[{ kind: "word", file: this.file, at, value: { ...at, as } }]],
      isDone: (after) => after.brackets.find(isChosen)?.reading === as,
      done: `${text}: ${BRACKET_NAMES[as].toLowerCase()}`,
      refusal: "These brackets cannot be read in that way.",
    };
  }

  word({ text, line, nth }: Word, as: Marking, reach: Reach): Correction {
    const { file, sheet } = this;
    const at = { ...sheet.wordAnchors.describe(line, line), text, nth: nth > 1 ? nth : undefined };
    const local = (sheet.options.words ?? []).filter((choice) => choice.text === text);
    const cleared = local.map(({ as: _, ...place }): Change => ({ kind: "word", file, at: place }));
    const ways: Record<Reach, Change[]> = {
      here: [{ kind: "word", file, at, value: { ...at, as } }],
      file: [...cleared, { kind: "code", file, text, value: as }],
      everywhere: [...cleared, { kind: "code", file, text }, { kind: "code", text, value: as }],
    };
    return {
      ways: [ways[reach]],
      isDone: (after) => after.result.text !== sheet.result.text,
      done: `“${text}” is ${as} ${reach === "file" ? "in this file" : reach}`,
      refusal:
        as === "plain"
          ? "The author marked this as code, or it is part of a longer literal."
          : "Only whole words outside links and emphasis can be code.",
    };
  }
}
