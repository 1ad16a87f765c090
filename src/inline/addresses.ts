import { eachMatch } from "../matches.js";
import type { Marks } from "./marks.js";

const HINTS = ["://", "@", "www.", "news:"];
const URL = /(?:\b[a-z]{2,8}:\/\/|\bwww\.|\bmailto:|\bnews:)[^\s<>"]+|(?<![\w.+-])[\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)+/g;
const CITATION_AT_END = /\[\d{1,3}\][.,;:)]*$/;

/** Nothing inside a URL or a mail address is markup. */
export function reserveAddresses(marks: Marks): void {
  if (!HINTS.some((hint) => marks.text.includes(hint))) return;
  eachMatch(URL, marks.text, (match) => {
    const citation = CITATION_AT_END.exec(match[0].slice(-12))?.[0] ?? "";
    marks.reserve(match.index, match.index + match[0].length - citation.length);
  });
}
