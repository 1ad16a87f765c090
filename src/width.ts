import { eastAsianWidth } from "get-east-asian-width";

const BEYOND_LATIN = /[\u0300-\uffff]/;
const MARK = /\p{M}/u;
const LOWEST_COMBINING_CLASS = "\u0334";
const HIGHEST_COMBINING_CLASS = "\u0345";

/** docutils discounts only marks that have a combining class, and those are the ones that NFD reorders. */
function combines(character: string): boolean {
  if (!MARK.test(character) || character.normalize("NFD").length > 2) return false;
  const decomposed = character.normalize("NFD");
  const probes = [decomposed + LOWEST_COMBINING_CLASS, HIGHEST_COMBINING_CLASS + decomposed];
  return probes.some((probe) => probe.normalize("NFD") !== probe);
}

function characterWidth(character: string): number {
  return eastAsianWidth(character.codePointAt(0) ?? 0) - Number(combines(character));
}

/** The columns that text takes, counted as docutils counts them for underlines and tables. */
export function displayWidth(text: string): number {
  if (!BEYOND_LATIN.test(text)) return text.length;
  let width = 0;
  for (const character of text) width += characterWidth(character);
  return width;
}

/** One entry per column: a wide character is followed by an empty one, and a mark joins its letter. */
export function toColumns(text: string): string[] {
  if (!BEYOND_LATIN.test(text)) return text.split("");
  const columns: string[] = [];
  for (const character of text) {
    const width = characterWidth(character);
    columns.push(width === 0 ? (columns.pop() ?? "") + character : character);
    if (width === 2) columns.push("");
  }
  return columns;
}
