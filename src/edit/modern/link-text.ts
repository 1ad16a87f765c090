/** Where in a text the words stand that can carry a link. */
export interface LinkText {
  start: number;
  end: number;
}

const REACH = 200;
const TITLE_IN_QUOTES = /(?<=(?:^|[\s(])")(\p{Lu}[^"\0`<>\\]{2,120}?),?"(?:\s[a-z]+)?$/u;
const TRAILING_WORDS =
  /(?<![^\s(])(?:[\p{L}\p{N}][\p{L}\p{N}'./+-]*\s+){0,7}[\p{L}\p{N}](?:[\p{L}\p{N}'./+-]*[\p{L}\p{N}+])?$/u;
const CAPITALISED_NAME = /^\p{Lu}\S*\p{Ll}/u;
const LETTERS_OF_WORD = /[\p{L}\p{N}]+/gu;
const LITTLE_WORDS = new Set(
  "a an the of for in on to and or by at is as with from see this that it here".split(" "),
);

export function wordsOf(text: string): string[] {
  return text.toLowerCase().match(LETTERS_OF_WORD) ?? [];
}

function keyWords(text: string): string[] {
  return wordsOf(text).filter((word) => word.length > 1 && !LITTLE_WORDS.has(word));
}

/** The longest run of words at the end that all occur in the note's title. */
function matchingWords(before: string, title: Set<string>): number | undefined {
  const tail = TRAILING_WORDS.exec(before);
  for (const { 0: first, index } of tail?.[0].matchAll(/\S+/g) ?? []) {
    const phrase = tail?.[0].slice(index) ?? "";
    const words = keyWords(phrase);
    const isTelling =
      words.length > 1 ||
      title.size === 1 ||
      (CAPITALISED_NAME.test(phrase) && (title.size <= 3 || words[0] === [...title][0]));
    const hasKeyEnds =
      keyWords(first).length > 0 && !LITTLE_WORDS.has(phrase.split(/\s/).at(-1) ?? "");
    if (hasKeyEnds && isTelling && words.every((word) => title.has(word)))
      return (tail?.index ?? 0) + index;
  }
  return undefined;
}

/**
 * The words just before a citation that show what it links to: a quoted title, or words of the
 * note's own.
 */
export function findLinkText(
  plain: string,
  citation: number,
  noteTitle: string,
): LinkText | undefined {
  const from = Math.max(citation - REACH, 0);
  const before = plain.slice(from, citation).trimEnd();
  const title = new Set(keyWords(noteTitle));
  const quoted = TITLE_IN_QUOTES.exec(before);
  if (
    quoted?.[1] &&
    !/\s$/.test(quoted[1]) &&
    (title.size === 0 || keyWords(quoted[1]).some((word) => title.has(word)))
  ) {
    return { start: from + quoted.index, end: from + quoted.index + quoted[1].length };
  }
  const start = matchingWords(before, title);
  return start === undefined ? undefined : { start: from + start, end: from + before.length };
}
