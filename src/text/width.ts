import { eastAsianWidth } from "get-east-asian-width";

const BEYOND_LATIN = /[\u0300-\uffff]/;
const COMBINING_MARK = /\p{M}/u;
const LOWEST_COMBINING_CLASS = "\u0334";
const HIGHEST_COMBINING_CLASS = "\u0345";

/** docutils discounts only marks that have a combining class, and those are the ones that NFD reorders. */
function combines(character: string): boolean {
  if (!COMBINING_MARK.test(character) || character.normalize("NFD").length > 2) return false;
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

/** Docutils takes widths from its Python's Unicode, which may be older or newer than ours. These differ among them. */
const UNSETTLED_WIDTH =
  // biome-ignore lint/suspicious/noMisleadingCharacterClass: each mark is meant on its own
  /[\u088f\u0897\u0c48\u0c5c\u0cdc\u0cf3\u0dda\u0ece\u0f73-\u0f81\u1acf-\u1aff\u1b4e\u1b4f\u1b7f\u1c89\u1c8a\u20c1-\u20cf\u2427-\u243f\u2630-\u2637\u268a-\u268f\u2b96\u2ffc-\u2fff\u31e4-\u31ef\u4dc0-\u4dff\ua7cb-\ua7f1\ufbc3-\ufbd2\ufd90\ufd91\ufdc8-\ufdce\u{10000}-\u{1f2ff}\u{1f650}-\u{1ffff}]/gu;
const WIDEST_CHARACTER = 2;

/** The fewest and the most columns that any docutils may count for a text. */
export function widthRange(text: string): { least: number; most: number } {
  const unsettled = BEYOND_LATIN.test(text) ? (text.match(UNSETTLED_WIDTH) ?? []) : [];
  const settled = displayWidth(unsettled[0] ? text.replace(UNSETTLED_WIDTH, "") : text);
  const least = settled + unsettled.filter((character) => !COMBINING_MARK.test(character)).length;
  return { least, most: settled + unsettled.length * WIDEST_CHARACTER };
}
