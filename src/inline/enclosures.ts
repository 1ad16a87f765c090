import { matchAt } from "../text/matches.js";

const CLOSERS: Record<string, string | undefined> = { "(": ")", "[": "]", "{": "}" };
const OPENERS: Record<string, string | undefined> = { ")": "(", "]": "[", "}": "{" };
const LONGEST_BRACKETS = 160;
/** A quote after a letter is an apostrophe, unless the letter is a string's prefix. */
const SHORT_STRING = /(?<![\w)\]"'])[ubr]{0,2}(?:"[^"\n]{0,40}"|'[^'\n]{0,40}')(?!\w)/y;
const OPENS_STRING = "ubr\"'";
const ENCLOSING = /[([{"']/;

/** The offset after the brackets or the string that open at `at`. */
export function enclosureEnd(text: string, at: number): number | undefined {
  const opener = text.charAt(at);
  const closer = CLOSERS[opener];
  if (!closer) {
    const string = OPENS_STRING.includes(opener) ? matchAt(SHORT_STRING, text, at) : undefined;
    return string ? at + string.length : undefined;
  }
  const limit = Math.min(text.length, at + LONGEST_BRACKETS);
  for (let next = at, depth = 0; next < limit; next++) {
    if (text[next] === opener) depth++;
    else if (text[next] === closer) depth--;
    if (depth === 0) return next + 1;
  }
  return undefined;
}

/** Whether the closing bracket at `at` has no partner from `start` on. */
export function isUnopened(text: string, start: number, at: number): boolean {
  const closer = text.charAt(at);
  for (let back = at, depth = 0; back >= Math.max(start, at - LONGEST_BRACKETS); back--) {
    if (text[back] === closer) depth++;
    else if (text[back] === OPENERS[closer]) depth--;
    if (depth === 0) return false;
  }
  return true;
}

/** A stretch widened over the partners of its brackets and quotes, if each bracket has one. */
export function balanced(
  text: string,
  from: number,
  to: number,
): [start: number, end: number] | undefined {
  let start = from;
  let at = from;
  while (at < to) {
    const mark = text.charAt(at);
    const end = enclosureEnd(text, at);
    if (!end && CLOSERS[mark]) return undefined;
    if (OPENERS[mark]) {
      start--;
      if (text[start] !== OPENERS[mark]) return undefined;
    }
    at = end ?? at + 1;
  }
  return [start, at];
}

/** Code with its brackets and strings emptied: `f(a, b)["c"]` gives `f()[]`. */
export function skeletonOf(code: string): string {
  if (!ENCLOSING.test(code)) return code;
  let skeleton = "";
  for (let at = 0; at < code.length; ) {
    const mark = code.charAt(at);
    const end = enclosureEnd(code, at);
    const emptied = CLOSERS[mark] ? mark + CLOSERS[mark] : '""';
    skeleton += end ? emptied : mark;
    at = end ?? at + 1;
  }
  return skeleton;
}
