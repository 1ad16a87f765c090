import type { Change } from "../config/changes.js";
import type { Answer, Marking, Reading } from "../options.js";
import type { Part } from "./parts.js";
import type { Sheet } from "./sheet.js";

/** Ways to do one thing, the plainest first, and the test of whether a way has done it. */
export interface Correction {
  ways: Change[][];
  isDone(after: Sheet): boolean;
  /** Further changes that put back what a way has altered by accident. */
  steady?(after: Sheet): Change[];
  /** What to say when it is done, and when no way will do. */
  done: string;
  refusal: string;
}

/** A word or a phrase of the page: the `nth` of its kind in the texts that begin on `line`. */
export interface Word {
  text: string;
  line: number;
  nth: number;
  isCode: boolean;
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
    return answers.map(({ passage, occurrence }) => ({ kind: "answer", file: this.file, at: { passage, occurrence } }));
  }

  private answer(first: number, last: number, choice: Choice): Change[] {
    const at = this.sheet.anchors.describe(first, last);
    return [...this.withdraw([first]), { kind: "answer", file: this.file, at, value: { ...at, ...choice } }];
  }

  /** An answer that takes just these lines. Answers within a block that has no inner blocks would go stale. */
  private whole(first: number, last: number, { as, level }: Choice): Change[] {
    const lines = this.sheet.linesWithin(first, last);
    const isFlat = as !== "quotation" && as !== "term" && as !== "list";
    const inner = lines
      .slice(1)
      .filter((line) => isFlat || this.sheet.answers.get(line)?.some((other) => other.as === as));
    return [...this.withdraw(inner), ...this.answer(first, last, { as, level, lines: lines.length })];
  }

  /** After each way, the same without the choices of words in these lines, which it may have made stale. */
  private sparing(ways: Change[][], first: number, last: number): Change[][] {
    const within = (this.sheet.options.words ?? []).filter((choice) => {
      const line = this.sheet.wordAnchors.locate(choice);
      return typeof line === "number" && first <= line && line <= last;
    });
    const withdrawn = within.map(({ as: _, ...at }): Change => ({ kind: "word", file: this.file, at }));
    return withdrawn[0] ? ways.flatMap((way) => [way, [...withdrawn, ...way]]) : ways;
  }

  /** A block is read partly by what follows it, so the one above a corrected part may have to be held as it is. */
  private steadier(corrected: Part[]): Correction["steady"] {
    const all = [...this.sheet.parts.values()];
    const aboves = corrected
      .flatMap((part) => all[all.indexOf(part) - 1] ?? [])
      .filter((above) => !corrected.includes(above));
    return (after) =>
      aboves
        .filter(({ first, reading }) => after.parts.get(first)?.reading !== reading)
        .flatMap(({ first, last, reading: as, level }) => this.answer(first, last, { as, level }));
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

  reading(selected: Part, parts: Part[], as: Reading, level?: number): Correction {
    const loose = parts.flatMap(({ first, last }) => this.answer(first, last, { as, level }));
    const joined = this.stretches(parts).flatMap(([first, last]) => this.whole(first, last, { as }));
    const apart = parts.flatMap(({ first, last, kind }) =>
      this.whole(first, as === "title" && kind !== "title" ? first : last, { as, level }),
    );
    const keepsEnd = selected.reading === as && this.sheet.answers.get(selected.first)?.some(({ lines }) => lines);
    const isDone = (after: Sheet): boolean => {
      const part = after.partAt(selected.first);
      const holder = after.partAt(parts[0]?.first ?? 0);
      return (part?.reading === as || holder?.reading === as) && (level === undefined || part?.level === level);
    };
    const ways = keepsEnd ? [apart] : KEEPS_EXTENT.includes(as) ? [joined, apart, loose] : [loose, apart];
    const subject = parts.length > 1 ? `${parts.length} blocks` : `Line ${selected.first}`;
    return {
      ways: this.sparing(ways, parts[0]?.first ?? 0, parts.at(-1)?.last ?? 0),
      isDone,
      steady: this.steadier(parts),
      done: `${subject}: ${NAMES[as].toLowerCase()}${level ? `, level ${level}` : ""}`,
      refusal: level
        ? "A title is at most one level below the title before it."
        : `This cannot be read as a ${NAMES[as].toLowerCase()}.`,
    };
  }

  /** Accepts the reading that a doubt was about, which settles its whole run. */
  keep(part: Part): Correction {
    const { line = part.first, endLine = part.last, doubt } = this.sheet.doubts.get(part.first) ?? {};
    const ways = [this.answer(line, endLine, { as: doubt?.taken ?? part.reading })];
    return { ways, isDone: () => true, done: `Line ${line}: kept`, refusal: "This cannot be kept." };
  }

  reopen(parts: Part[]): Correction {
    const ways = [this.withdraw(parts.map(({ first }) => first))];
    return { ways, isDone: () => true, done: "The answer was taken back", refusal: "There is no answer to take back." };
  }

  end(part: Part, last: number): Correction {
    const { first, reading: as, level } = part;
    return {
      ways:
        last >= first ? this.sparing([this.whole(first, last, { as, level })], first, Math.max(last, part.last)) : [],
      isDone: (after) => after.parts.has(first),
      steady: this.steadier([part]),
      done: `Line ${first}: ends at line ${last}`,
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
      ways: this.sparing(ways, part.first, part.last),
      isDone: (after) => after.parts.has(line),
      done: `A new block starts at line ${line}`,
      refusal: "No block can start there.",
    };
  }

  word({ text, line, nth, isCode }: Word, reach: Reach): Correction {
    const { file, sheet } = this;
    const as: Marking = isCode ? "plain" : "code";
    const at = { ...sheet.wordAnchors.describe(line, line), text, nth: nth > 1 ? nth : undefined };
    const local = (sheet.options.words ?? []).filter((choice) => choice.text === text);
    const cleared = local.map(({ as: _, ...place }): Change => ({ kind: "word", file, at: place }));
    const ways: Record<Reach, Change[][]> = {
      // To take back an earlier choice may be enough.
      here: [[{ kind: "word", file, at }], [{ kind: "word", file, at, value: { ...at, as } }]],
      file: [[...cleared, { kind: "code", file, text, value: as }]],
      everywhere: [[...cleared, { kind: "code", file, text }, { kind: "code", text, value: as }]],
    };
    return {
      ways: ways[reach].slice(reach === "here" && local.length === 0 ? 1 : 0),
      isDone: (after) => after.result.text !== sheet.result.text,
      done: `“${text}” is ${as} ${reach === "file" ? "in this file" : reach}`,
      refusal: isCode
        ? "The author marked this as code, or it is part of a longer literal."
        : "Only whole words outside links and emphasis can be code.",
    };
  }
}
