import type { Line } from "../document.js";
import type { Anchor } from "../options.js";

const IRREGULAR_SPACE = /\s{2,}|[^\S ]/g;
/** An anchor grows to this many lines in the hope of being the only match. */
const LONGEST_ANCHOR = 3;

export const squeeze = (text: string): string => text.trim().replace(IRREGULAR_SPACE, " ");

/** Finds passages by their text, and gives the text by which to find a passage again. */
export class Anchors {
  /** A document that repeats itself asks for the same lines and passages many times over. */
  private readonly squeezed: string[] = [];
  private readonly searches = new Map<string, number[]>();
  private readonly byInitial = new Map<string, number[]>();

  constructor(private readonly lines: Line[]) {}

  private beginsAt(index: number, wanted: string): boolean {
    for (let at = index, left = wanted; ; at++) {
      const text = this.squeezed[at] ?? squeeze(this.lines[at]?.text ?? "");
      this.squeezed[at] = text;
      if (text.startsWith(left)) return true;
      if (text === "" || !left.startsWith(`${text} `)) return false;
      left = left.slice(text.length + 1);
    }
  }

  private openingWith(initial: string): number[] {
    if (this.byInitial.size === 0) {
      this.lines.forEach(({ text }, index) => {
        if (!this.byInitial.get(text.charAt(0))?.push(index))
          this.byInitial.set(text.charAt(0), [index]);
      });
    }
    return this.byInitial.get(initial) ?? [];
  }

  /** The numbers of the lines at which this text begins. */
  private find(passage: string): number[] {
    const wanted = squeeze(passage);
    const [word = ""] = wanted.split(" ", 1);
    const matches = (index: number): boolean =>
      !!this.lines[index]?.text.startsWith(word) && this.beginsAt(index, wanted);
    const found =
      this.searches.get(wanted) ??
      this.openingWith(word.charAt(0))
        .filter(matches)
        .map((index) => this.lines[index]?.number ?? 0);
    this.searches.set(wanted, found);
    return found;
  }

  /** The line that an anchor names, or why it names none. */
  locate({ passage, occurrence }: Anchor): number | { near: number; why: string } {
    const found = this.find(passage);
    const line = found[(occurrence ?? 1) - 1];
    if (line === undefined) return { near: 1, why: "matches no passage" };
    const why = `matches ${found.length} passages; give its "occurrence"`;
    return found.length === 1 || occurrence !== undefined ? line : { near: line, why };
  }

  /** The shortest anchor for a passage, taken from its own lines alone. */
  describe(first: number, last: number): Anchor {
    const from = this.lines.findIndex((line) => line.number === first);
    const own = this.lines
      .slice(from, from + LONGEST_ANCHOR)
      .flatMap((line) => (line.number <= last ? line.text : []));
    for (let count = 1; ; count++) {
      const passage = squeeze(own.slice(0, count).join(" "));
      const found = this.find(passage);
      if (found.length === 1) return { passage };
      if (count >= own.length) return { passage, occurrence: found.indexOf(first) + 1 };
    }
  }
}
