import { ENUMERATOR } from "./syntax.js";

const COUNT_IN_ENUMERATOR = /\w+|#/;
const ROMAN_NUMERAL = /^m{0,4}(?:cm|cd|d?c{0,3})(?:xc|xl|l?x{0,3})(?:ix|iv|v?i{0,3})$/i;
const ROMAN_DIGITS: Record<string, number> = { i: 1, v: 5, x: 10, l: 50, c: 100, d: 500, m: 1000 };

function romanValue(count: string): number {
  const digits = [...count.toLowerCase()].map((digit) => ROMAN_DIGITS[digit] ?? 0);
  return digits.reduce(
    (sum, digit, at) => sum + (digit < (digits[at + 1] ?? 0) ? -digit : digit),
    0,
  );
}

function comesNext(count: string, next: string): boolean {
  if (next === "#" || (count < "A" && count !== "#"))
    return next === "#" || String(Number(count) + 1) === next;
  const isNextLetter = count.length === 1 && next === String.fromCharCode(count.charCodeAt(0) + 1);
  return (
    isNextLetter ||
    (ROMAN_NUMERAL.test(count) &&
      ROMAN_NUMERAL.test(next) &&
      romanValue(count) + 1 === romanValue(next))
  );
}

/** Whether docutils takes this enumerator for one. `below` is the next line, if that has the same indent. */
export function opensItem(enumerator: string, below: string | undefined): boolean {
  const count = COUNT_IN_ENUMERATOR.exec(enumerator)?.[0] ?? "";
  if (count.length > 1 && count >= "A" && !ROMAN_NUMERAL.test(count)) return false;
  if (below === undefined) return true;
  const next = ENUMERATOR.exec(below)?.[0].trimEnd() ?? "";
  return (
    next.replace(COUNT_IN_ENUMERATOR, count) === enumerator.trimEnd() &&
    comesNext(count, COUNT_IN_ENUMERATOR.exec(next)?.[0] ?? "")
  );
}
