import { matchAt } from "../text/matches.js";
import { SIGN } from "./signs.js";

/** The marks of the source that each kind of markup may absorb, between the words around it. */
const ABSORBS: Record<string, string> = {
  [SIGN.code]: "`'\"",
  [SIGN.emphasis]: "*_",
  [SIGN.label]: "[],#_:.()",
  [SIGN.title]: ":.*=#",
  [SIGN.term]: ":-",
  [SIGN.table]: "|+-=",
  [SIGN.leadIn]: ":",
  [SIGN.address]: "`<>_",
};
const TYPED_BULLET = /\s*(?:[-*+o•]|--|___?)(?= )/y;
const TYPED_RULE = /(?<=(?:^|\n) *)([!-/:-@[-`{-~])\1{2,}(?=\n|$)/y;
const MAIL_MARKS = /(?:^|\n)[ >]*$/;
const WORD_CHARACTER = /[\p{L}\p{N}]/u;
const INLINE_SIGNS = new RegExp(`[${SIGN.code}${SIGN.emphasis}]`, "g");
const SPACE = 32;
const NEWLINE = 10;
const SIGNS = new Set(
  Object.keys(ABSORBS).concat(SIGN.item, SIGN.literal, SIGN.literalLine, SIGN.enumerator),
);
const LOOKBACK = 80;
const LINE_BREAK = /\n */y;
const ADDRESS_IN_ANGLES = /<(?:URL:)? ?(?=[^\s<>]*(?::\/\/|@))[^\s<>]+ ?>/g;
const LONGEST_ADDRESS = 400;

function isWordAt(text: string, at: number): boolean {
  return WORD_CHARACTER.test(text.charAt(at));
}

/** Walks the source and the shown text side by side. */
class Comparison {
  private sourceAt = 0;
  private shownAt = 0;
  /** The characters in the run of marks that ends at `gapEnd` of the shown text. */
  private signs: string[] = [];
  private gapEnd = -1;
  private inItem = false;
  /** How far the open literal block was moved sideways. */
  private shift: number | undefined;

  constructor(
    private readonly source: string,
    private readonly shown: string,
  ) {}

  /** The signs in the run of marks at the point reached. */
  private signsHere(): string[] {
    const { shown } = this;
    if (this.shownAt > this.gapEnd) {
      let start = this.shownAt;
      while (start > 0 && !isWordAt(shown, start - 1)) start--;
      this.gapEnd = this.shownAt;
      while (this.gapEnd < shown.length && !isWordAt(shown, this.gapEnd)) this.gapEnd++;
      this.signs = [...new Set(shown.slice(start, this.gapEnd))];
    }
    return this.signs;
  }

  private mayAbsorb(mark: string): boolean {
    const { source, sourceAt } = this;
    if (this.signsHere().some((sign) => ABSORBS[sign]?.includes(mark))) return true;
    return (
      mark === ">" && MAIL_MARKS.test(source.slice(Math.max(sourceAt - LOOKBACK, 0), sourceAt))
    );
  }

  /** Passes a mark of the source, or the whole rule that a title or a transition stands for. */
  private absorbs(mark: string): boolean {
    const rule = this.signsHere().includes(SIGN.title)
      ? matchAt(TYPED_RULE, this.source, this.sourceAt)
      : undefined;
    const isAbsorbed = rule !== undefined || (mark !== "" && this.mayAbsorb(mark));
    this.sourceAt += rule?.length ?? 1;
    return isAbsorbed;
  }

  /** A lead-in and a dated line may each gain a colon. */
  private mayAddColon(): boolean {
    const isAfterDate =
      this.inItem &&
      this.source.startsWith("  ", this.sourceAt) &&
      isWordAt(this.shown, this.shownAt - 1);
    return this.shown[this.shownAt + 1] === SIGN.leadIn || isAfterDate;
  }

  /** A bare number gains the stop that makes it an enumerator. */
  private mayAddStop(): boolean {
    return this.shown[this.shownAt + 1] === SIGN.enumerator && this.source[this.sourceAt] === " ";
  }

  private keepsIndent(): boolean {
    const { shown, source } = this;
    let text = this.shownAt;
    while (shown.charCodeAt(text) === SPACE) text++;
    if (text === shown.length || shown.charCodeAt(text) === NEWLINE) return true;
    let from = this.sourceAt;
    while (source.charCodeAt(from) === SPACE || source.charCodeAt(from) === NEWLINE) from++;
    // Marks that are still to be absorbed hide where the line starts.
    if (source[from] !== shown[text]) return true;
    const shift = from - source.lastIndexOf("\n", from) - (text - this.shownAt);
    this.shift ??= shift;
    return shift === this.shift;
  }

  /** A title's rule goes at once, or a mark that opens the title would be matched with the rule's. */
  private passRule(): void {
    const rule = matchAt(TYPED_RULE, this.source, this.sourceAt);
    const isShown = rule !== undefined && this.shown.startsWith(rule, this.shownAt);
    if (rule && !isShown) this.sourceAt += rule.length;
  }

  private passBullet(): void {
    const from = this.sourceAt;
    let bullet = matchAt(TYPED_BULLET, this.source, this.sourceAt);
    while (bullet === undefined && this.skipsToBullet())
      bullet = matchAt(TYPED_BULLET, this.source, this.sourceAt);
    this.inItem = true;
    // An item may have had no bullet, and then the marks that were passed are its own.
    this.sourceAt = bullet === undefined ? from : this.sourceAt + bullet.length;
  }

  private passSign(): boolean {
    const sign = this.shown[this.shownAt++];
    const isInDoubleColon = this.sourceAt > 0 && this.source.startsWith("::", this.sourceAt - 1);
    if (sign === SIGN.literal) this.shift = undefined;
    if (sign === SIGN.leadIn && isInDoubleColon) this.sourceAt++;
    if (sign === SIGN.title) this.passRule();
    if (sign === SIGN.item) this.passBullet();
    return sign !== SIGN.literalLine || this.keepsIndent();
  }

  /** Passes a mark that the markup before a bullet has absorbed. */
  private skipsToBullet(): boolean {
    let at = this.sourceAt;
    while (this.source.charCodeAt(at) === SPACE || this.source.charCodeAt(at) === NEWLINE) at++;
    const mark = this.source.charAt(at);
    const next = this.shown.slice(this.shownAt, this.shownAt + LOOKBACK).trimStart()[0];
    // A backtick that opens a word is the item's own, and closes no markup above it.
    if (mark === "`" && this.source.charAt(at - 1).trim() === "") return false;
    const isOnLineAbove = at === this.sourceAt;
    if (mark === "" || (mark === next && !isOnLineAbove) || !this.mayAbsorb(mark)) return false;
    this.sourceAt = at + 1;
    return true;
  }

  /** Space may come and go between marks, but not within a word or between two. */
  private splitsOrJoins(text: string, at: number, other: string, otherAt: number): boolean {
    if (!isWordAt(other, otherAt) || !isWordAt(other, otherAt - 1)) return false;
    return isWordAt(text, at - 1);
  }

  /** An address in angle brackets may be wrapped anywhere, and is joined again. */
  private isInAddress(): boolean {
    const { shown, shownAt } = this;
    const from = Math.max(shownAt - LONGEST_ADDRESS, 0);
    const addresses = shown.slice(from, shownAt + LONGEST_ADDRESS).matchAll(ADDRESS_IN_ANGLES);
    const at = shownAt - from;
    return [...addresses].some(({ index, 0: typed }) => index < at && at < index + typed.length);
  }

  /** Takes one step where the texts differ, or returns false if no rule allows it. */
  private reconcile(): boolean {
    const { source, shown, sourceAt, shownAt } = this;
    const typed = source.charAt(sourceAt);
    const seen = shown.charAt(shownAt);
    if (seen === " " || seen === "\n")
      return !this.splitsOrJoins(shown, this.shownAt++, source, sourceAt);
    if (SIGNS.has(seen)) return this.passSign();
    if (seen === ":" ? this.mayAddColon() : seen === "." && this.mayAddStop()) {
      this.shownAt++;
      return true;
    }
    if (typed === "\n" && this.isInAddress()) {
      this.sourceAt += matchAt(LINE_BREAK, source, sourceAt)?.length ?? 1;
      return true;
    }
    if (typed === " " || typed === "\n")
      return !this.splitsOrJoins(source, this.sourceAt++, shown, shownAt);
    return this.absorbs(typed);
  }

  run(): boolean {
    const { source, shown } = this;
    while (this.sourceAt < source.length || this.shownAt < shown.length) {
      let { sourceAt, shownAt } = this;
      while (source.charCodeAt(sourceAt) === shown.charCodeAt(shownAt)) {
        sourceAt++;
        shownAt++;
      }
      this.sourceAt = sourceAt;
      this.shownAt = shownAt;
      if ((sourceAt < source.length || shownAt < shown.length) && !this.reconcile()) return false;
    }
    return true;
  }
}

/** Whether the shown text has every word and mark of the source, in order, but for what its markup absorbs. */
export function isIntact(source: string, shown: string): boolean {
  // Where markup absorbed nothing the two are simply equal, which is far quicker to see.
  return (
    source === shown ||
    source === shown.replace(INLINE_SIGNS, "") ||
    new Comparison(source, shown).run()
  );
}
