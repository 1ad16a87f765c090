import type { Line } from "../document.js";
import type { Anchor } from "../options.js";

const SPACES = /\s+/g;
/** An anchor grows to this many lines in the hope of being the only match. */
const LONGEST_ANCHOR = 3;

function squeeze(text: string): string {
  return text.trim().replace(SPACES, " ");
}

/** Finds passages by their text, and gives the text by which to find a passage again. */
export class Anchors {
  private readonly text: string;
  /** The line that starts at each offset of `text`, and the reverse. */
  private readonly lineAt = new Map<number, number>();
  private readonly indexOfLine = new Map<number, number>();
  private readonly texts: string[];

  constructor(lines: Line[]) {
    this.texts = lines.map((line) => squeeze(line.text));
    let offset = 0;
    lines.forEach((line, index) => {
      this.lineAt.set(offset, line.number);
      if (!this.indexOfLine.has(line.number)) this.indexOfLine.set(line.number, index);
      offset += (this.texts[index]?.length ?? 0) + 1;
    });
    this.text = this.texts.join(" ");
  }

  /** The numbers of the lines at which this text begins. */
  find(passage: string): number[] {
    const wanted = squeeze(passage);
    const found: number[] = [];
    for (let at = wanted ? this.text.indexOf(wanted) : -1; at >= 0; at = this.text.indexOf(wanted, at + 1)) {
      const line = this.lineAt.get(at);
      if (line !== undefined) found.push(line);
    }
    return found;
  }

  /** The shortest anchor for a passage, taken from its own lines alone. */
  describe(first: number, last: number): Anchor {
    const from = this.indexOfLine.get(first) ?? 0;
    const most = Math.min((this.indexOfLine.get(last) ?? from) + 1, from + LONGEST_ANCHOR);
    for (let end = from + 1; ; end++) {
      const passage = this.texts.slice(from, end).join(" ");
      const found = this.find(passage);
      if (found.length === 1) return { passage };
      if (end >= most) return { passage, occurrence: found.indexOf(first) + 1 };
    }
  }
}
