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

interface Section {
  /** A title is below the nearest one above it that has a lower rank. */
  rank: number;
  number: string[] | undefined;
  holdsNotes: boolean;
}

/** Subtitles rank below any section number, then by their indent, and then by their underline. */
const SUBTITLE_RANK = 100;
const RANKS_PER_COLUMN = 10;
const MINOR_RANK = 0.5;

/** The sections that are open at the point reached, outermost first. */
export class Outline {
  private readonly open: Section[] = [];
  private readonly underlines: string[] = [];

  get innermost(): Section | undefined {
    return this.open.at(-1);
  }

  get isNumbered(): boolean {
    return this.open.some(({ number }) => number);
  }

  private numberedRank({ indent }: Heading, number: string[]): number {
    const hasNumber = (parts: string[]): boolean => this.open.some((open) => open.number?.join() === parts.join());
    // "1.0" is the top of section 1, unless a "1" is open already.
    const depth = number.length - Number(number.at(-1) === "0" && number.length > 1 && !hasNumber(number.slice(0, -1)));
    const [outermost] = this.open;
    if (!outermost?.number) return depth + Number(indent > 0 && outermost !== undefined && outermost.rank <= 1);
    // "A.1" after section 9 is no part of it.
    return depth === 2 && outermost.number[0] !== number[0] ? 1 : depth;
  }

  private rankOf(heading: Heading): number {
    const { indent, number, rules, stars, isMinor } = heading;
    if (stars > 0) return stars;
    if (number && (number.length > 1 || !rules || indent === 0)) return this.numberedRank(heading, number);
    // Underlines rank in the order in which they first appear.
    const known = this.underlines.indexOf(rules);
    const order = known < 0 ? this.underlines.length : known;
    if (indent > 0) return SUBTITLE_RANK + indent * RANKS_PER_COLUMN + (rules ? order : RANKS_PER_COLUMN - 1);
    if (isMinor) return (this.open.findLast((open) => open.number)?.rank ?? 1) + MINOR_RANK;
    return rules ? 1 + order : 1;
  }

  isOpen(heading: Heading): boolean {
    const rank = this.rankOf(heading);
    return this.open.some((open) => open.rank === rank);
  }

  levelOf(heading: Heading): number {
    const rank = this.rankOf(heading);
    return this.open.findLastIndex((outer) => outer.rank < rank) + 2;
  }

  /** Opens a section, never more than one level down, and returns its level. */
  enter(heading: Heading, holdsNotes: boolean, level = this.levelOf(heading)): number {
    const rank = this.rankOf(heading);
    if (heading.rules && !this.underlines.includes(heading.rules)) this.underlines.push(heading.rules);
    this.open.length = Math.min(level - 1, this.open.length);
    return this.open.push({ rank, number: heading.number, holdsNotes });
  }
}
