/** How a title was typed. A title is below the nearest one above it that has a lower rank. */
export interface Heading {
  rank: number;
  /** Its section number, without a final dot. */
  number?: string;
}

/** The titles that are open at the point reached, outermost first. */
export class Outline {
  private readonly open: Heading[] = [];
  private readonly underlines: string[] = [];
  /** The highest section number of one part so far. */
  lastNumber: number | undefined;

  get depth(): number {
    return this.open.length;
  }

  get outermost(): Heading | undefined {
    return this.open[0];
  }

  hasRank(rank: number): boolean {
    return this.open.some((heading) => heading.rank === rank);
  }

  hasNumber(number: string): boolean {
    return this.open.some((heading) => heading.number === number);
  }

  /** Underline characters rank in the order in which they first appear. */
  underlineRank(character: string): number {
    if (!this.underlines.includes(character)) this.underlines.push(character);
    return this.underlines.indexOf(character);
  }

  levelOf(heading: Heading): number {
    return this.open.findLastIndex((outer) => outer.rank < heading.rank) + 2;
  }

  /** Opens a section, never more than one level down, and returns its level. */
  enter(heading: Heading, level = this.levelOf(heading)): number {
    this.open.length = Math.min(level - 1, this.open.length);
    const major = Number.parseInt(heading.number ?? "", 10);
    if (!Number.isNaN(major)) this.lastNumber = major;
    return this.open.push(heading);
  }
}
