/** How a title was typed. */
export interface Heading {
  indent: number;
  number: string[] | undefined;
  /** The characters of the rules over and under it. */
  rules: string;
  /** How many stars it has in Emacs' outline style. */
  stars: number;
  /** One of a series, like "Case 2: …", or a label among flush text: it belongs under the title before it. */
  isMinor: boolean;
}

/** Subtitles rank below any section number, then by their indent, and then by their underline. */
const [SUBTITLE_RANK, RANKS_PER_COLUMN] = [100, 10];

export class Outline {
  /** The sections open at the point reached, outermost first. Each is below the last that has a lower rank. */
  readonly open: { rank: number; number: string[] | undefined; holdsNotes: boolean }[] = [];
  /** Underlines rank in the order in which they first appear. */
  private readonly underlines: string[] = [];

  private numberedRank(indent: number, number: string[]): number {
    // "1.0" is the top of section 1, unless a "1" is open already.
    const isTop =
      number.at(-1) === "0" && !this.open.some((open) => `${open.number},0` === `${number}`);
    const depth = Math.max(number.length - Number(isTop), 1);
    const [outermost] = this.open;
    if (!outermost?.number) return depth + Number(indent > 0 && outermost?.rank === 1);
    // "A.1" after section 9 is no part of it.
    return depth === 2 && outermost.number[0] !== number[0] ? 1 : depth;
  }

  rankOf({ indent, number, rules, stars, isMinor }: Heading): number {
    if (stars > 0) return stars;
    if (number && (number.length > 1 || !rules || indent === 0))
      return this.numberedRank(indent, number);
    const order = [...this.underlines, rules].indexOf(rules);
    if (indent > 0)
      return SUBTITLE_RANK + indent * RANKS_PER_COLUMN + (rules ? order : RANKS_PER_COLUMN - 1);
    if (isMinor) return (this.open.findLast((open) => open.number)?.rank ?? 1) + 1 / 2;
    return rules ? 1 + order : 1;
  }

  levelOf(heading: Heading): number {
    const rank = this.rankOf(heading);
    return this.open.findLastIndex((outer) => outer.rank < rank) + 2;
  }

  /** Opens a section, never more than one level down, and returns its level. */
  enter(heading: Heading, holdsNotes: boolean, level = this.levelOf(heading)): number {
    const rank = this.rankOf(heading);
    if (heading.rules && !this.underlines.includes(heading.rules))
      this.underlines.push(heading.rules);
    this.open.length = Math.min(level - 1, this.open.length);
    return this.open.push({ rank, number: heading.number, holdsNotes });
  }
}
