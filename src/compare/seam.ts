import { PAGE_SIGN } from "../pages/shown.js";
import { skipSpaceBack, unspaced } from "./lined-text.js";
import { IN_LITERAL, IN_TEXT, type ShownPage } from "./page.js";

type Sign = keyof typeof PAGE_SIGN;

/** An address may stand a few words away from those that became its link. */
const REACH_OF_LINK = 120;

/** The space before one visible character of a page, with the signs of the markup there. */
export class Seam {
  readonly space: string;
  private readonly start: number;

  constructor(
    readonly page: ShownPage,
    readonly at: number,
  ) {
    this.start = skipSpaceBack(page.text, at);
    this.space = page.text.slice(this.start, at);
  }

  has(...signs: Sign[]): boolean {
    return signs.some((sign) => this.space.includes(PAGE_SIGN[sign]));
  }

  get isBeforeCode(): boolean {
    return Boolean(this.page.isCode[this.at]);
  }

  count(sign: Sign): number {
    return this.space.split(PAGE_SIGN[sign]).length - 1;
  }

  /** Code stands on both sides, and all of it is one piece. */
  get isWithinCode(): boolean {
    return this.isBeforeCode && !this.has("code", "literal");
  }

  get isWithinLiteral(): boolean {
    return this.page.isCode[this.at] === IN_LITERAL && this.isWithinCode;
  }

  /** The sign belongs to the block that begins here, and not to one that ends. */
  opens(sign: Sign): boolean {
    return this.space.lastIndexOf(PAGE_SIGN[sign]) > this.space.lastIndexOf(PAGE_SIGN.edge);
  }

  closes(sign: Sign): boolean {
    return this.space.split(PAGE_SIGN.edge, 1).some((end) => end.includes(PAGE_SIGN[sign]));
  }

  /** Whether the last visible character is one of these. */
  follows(characters: string): boolean {
    return this.start > 0 && characters.includes(this.page.text.charAt(this.start - 1));
  }

  /** The inline code that ends here, and that which begins, without their spaces. */
  codeBeside(): { before: string; after: string } {
    const { text, isCode } = this.page;
    let [from, to] = [this.start, this.at];
    while (isCode[from - 1] === IN_TEXT) from--;
    while (isCode[to] === IN_TEXT) to++;
    return {
      before: unspaced(text.slice(from, this.start)),
      after: unspaced(text.slice(this.at, to)),
    };
  }

  unseen(): string[] {
    if (!this.has("unseen")) return [];
    const offsets = Array.from(this.space, (_, step) => this.start + step);
    return offsets.flatMap((offset) => this.page.unseen.get(offset) || []);
  }

  /** That of the link here; or else of the nearest on either side. */
  addressesNear(): string[] {
    if (this.has("link") && this.has("unseen")) return this.unseen();
    const { text, unseen } = this.page;
    const from = Math.max(this.start - REACH_OF_LINK, 0);
    const before = text.slice(from, this.start).lastIndexOf(PAGE_SIGN.unseen);
    const after = text.slice(this.at, this.at + REACH_OF_LINK).indexOf(PAGE_SIGN.unseen);
    const nearest = [before < 0 ? -1 : from + before, after < 0 ? -1 : this.at + after];
    return nearest.flatMap((offset) => unseen.get(offset) || []);
  }
}
