import { asPattern, eachMatch } from "./matches.js";

/** A file's whole name in a text. */
export interface NameMention {
  name: string;
  /** The folders typed before it, with their last slash. */
  folders: string;
  /** The offsets of the name as it is spelled there, and of what follows it. */
  start: number;
  end: number;
}

export const OLD_SUFFIX = ".txt";
/** The name does not go on, as in "a.txt.gz", "a.txt-old" and "a.txt~". reST refers as "a.txt_". */
const NAME_STOPS = "(?![a-z\\d/]|_\\w|[.-]\\w|~(?!~))";
/** Names are looked for by so many of their last characters, which most of them share. */
const LENGTH_OF_ENDING = OLD_SUFFIX.length;
/** Scripts that put no space between words may touch a name. */
const PART_OF_NAME = /[\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}\p{M}\d_.+-]/u;
const PART_OF_PATH = /[\p{L}\p{M}\d_.+%/\\-]/u;
const RST_TARGET = ".. _";
const LONGEST_PATH = 1024;
/** With a scheme, with "//" or "www.", or as "user@host:path". It may be wrapped after a slash. */
const REST_OF_ADDRESS =
  /(?:(?<=[a-z]:)\/\/|(?<![\w/])\/\/(?=[\w-]+\.)|\bwww\.|@[\w.-]{1,253}:)(?:[^\s<>"`|\]]|(?<=\/)\r?\n +)*/gi;
/** An address in a link of Markdown ends where the next link begins. */
const NEXT_LINK = /\)[,;]?\[/;

function withoutAddresses(text: string): string {
  return text.replace(REST_OF_ADDRESS, (address) => {
    const end = NEXT_LINK.exec(address)?.index ?? address.length;
    return "\0".repeat(end) + address.slice(end);
  });
}

function foldersBefore(text: string, end: number): string {
  if (text[end - 1] !== "/" && text[end - 1] !== "\\") return "";
  let start = end;
  while (end - start < LONGEST_PATH && PART_OF_PATH.test(text.charAt(start - 1))) start--;
  return text.slice(start, end).replaceAll("\\", "/");
}

/** As typed, in an address, and with Markdown's or reST's escapes. */
function spellingsOf(name: string): string[] {
  return [name, encodeURI(name), encodeURIComponent(name), name.replaceAll("_", "\\_")];
}

/** Finds these names, but not within the address of another site. */
export function fileNameFinder(names: string[]): (text: string) => NameMention[] {
  const bySpelling = new Map(
    names.flatMap((name) => spellingsOf(name).map((spelling) => [spelling, name])),
  );
  const lengths = new Set([...bySpelling.keys()].map(({ length }) => length));
  const longestFirst = [...lengths].sort((a, b) => b - a);
  const endings = new Set(
    [...bySpelling.keys()].map((name) => asPattern(name.slice(-LENGTH_OF_ENDING))),
  );
  const ending = new RegExp(`(?:${[...endings].join("|")})${NAME_STOPS}`, "gi");
  return (whole) => {
    const text = withoutAddresses(whole);
    const mentions: NameMention[] = [];
    eachMatch(ending, text, ({ index, 0: typed }) => {
      const end = index + typed.length;
      const opensName = (start: number): boolean =>
        start >= 0 &&
        (!PART_OF_NAME.test(text.charAt(start - 1)) || text.endsWith(RST_TARGET, start)) &&
        bySpelling.has(text.slice(start, end));
      const start = longestFirst.map((length) => end - length).find(opensName);
      if (start === undefined) return;
      const name = bySpelling.get(text.slice(start, end)) ?? "";
      mentions.push({ name, folders: foldersBefore(text, start), start, end });
    });
    return mentions;
  };
}
