import type { Inline } from "../document.js";

interface Mark {
  start: number;
  end: number;
  inlines: Inline[];
}

const WORD_CHARACTER = /[\p{L}\p{N}]/u;

/** The stretches of one text that have been claimed. The first claim on a character holds. */
export class Marks {
  private readonly marks: Mark[] = [];
  private taken: Uint8Array | undefined;

  constructor(readonly text: string) {}

  isTaken(at: number): boolean {
    return this.taken?.[at] === 1;
  }

  isFree(start: number, end: number): boolean {
    const { taken } = this;
    if (taken) for (let at = start; at < end; at++) if (taken[at]) return false;
    return true;
  }

  /** Keeps a stretch as plain text, whatever it looks like. */
  reserve(start: number, end: number): void {
    this.taken ??= new Uint8Array(this.text.length);
    this.taken.fill(1, start, end);
  }

  add(start: number, end: number, ...inlines: Inline[]): void {
    if (!this.isFree(start, end)) return;
    this.reserve(start, end);
    this.marks.push({ start, end, inlines });
  }

  /** Marks code, unless that would cut a word in two. `inset` characters at each end are quotes, and go. */
  addCode(start: number, end: number, inset = 0): void {
    const code = this.text.slice(start + inset, end - inset);
    const cutsWord = WORD_CHARACTER.test(this.text.charAt(start - 1) + this.text.charAt(end));
    // An inline literal has no way to hold its own delimiter.
    const canBeLiteral = code !== "" && code === code.trim() && !code.includes("`");
    if (canBeLiteral && !cutsWord) this.add(start, end, { kind: "code", text: code });
  }

  toInlines(): Inline[] {
    const inlines: Inline[] = [];
    let at = 0;
    for (const mark of this.marks.sort((a, b) => a.start - b.start)) {
      if (mark.start > at) inlines.push({ kind: "text", text: this.text.slice(at, mark.start) });
      inlines.push(...mark.inlines);
      at = mark.end;
    }
    if (at < this.text.length) inlines.push({ kind: "text", text: this.text.slice(at) });
    return inlines;
  }
}
