export const QUESTION_OR_ANSWER = /^(?:[QA]\d*|Question|Answer)[:.] /;
/** Labels that mark a paragraph, and neither define nor head anything. */
export const REMARK = /^(?:[QA]\d*|question|answer|notes?|nb|n\.b\.|xxx|todo|warning|caveat|e\.g\.)(?: \w)?$/i;

const ADDRESS = /^[<(]?(?:https?|ftp):\/\/\S+$/;

export function isAddress(text: string): boolean {
  return ADDRESS.test(text);
}

/** A gap wider than the two spaces that follow a sentence. */
const COLUMN_GAP = /[^\s.!?:"')] {2,}\S|\S {3,}\S/;

export function hasColumnGap(text: string): boolean {
  return text.includes("  ") && COLUMN_GAP.test(text);
}

/** A remark in brackets, alone on its line. */
const ASIDE = /^\([A-Za-z]{2,} [^()=,]*\)$/;

export function isAside(text: string): boolean {
  return ASIDE.test(text);
}

const RULE = /^([-=~*_^#])\1\1+$/;

export function isRule(text: string): boolean {
  return RULE.test(text);
}

export function wordCount(text: string): number {
  return text.split(/ +/).length;
}
