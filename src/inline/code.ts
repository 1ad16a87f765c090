import { eachMatch, matchAt } from "../matches.js";
import { type Reader, readExpression } from "./expressions.js";
import type { Marks } from "./marks.js";

/** Where code may start: at anything but an ordinary word with no operator after it. */
const CANDIDATE =
  /(?<![\w\\])(?!(?!None\b|True\b|False\b|NotImplemented|Ellipsis)[A-Za-z][a-z]*(?:[,.;:)]?(?:\s(?![=!<>+*%&^|/-]{1,2}[=\s])|$)|-[a-z]))[^\s,;:)\]!?]/g;
const SEGMENT = "[\\w.*$~%{}+-]";
const PATH = new RegExp(`(?:[A-Za-z]:(?=\\\\))?${SEGMENT}{0,80}(?:[/\\\\]${SEGMENT}{1,80}){1,20}[/\\\\]?`, "y");
const FILE_NAME =
  /(?:\*|[\w][\w.-]{0,80})\.(?:py[cowd]?|[ch]|cpp|erl|hrl|txt|html?|tex|ini|cfg|exe|dll|so|zip|gz|tgz|bz2|tar|msi|sh|el)\b(?!\.\w|\()/y;
const ROOTED = /^(?:[/~$%]|\.\.?\/|[A-Za-z]:)/;
const JOINS_A_WORD = /[^\s("'<[]/;
const TWO_FILES = /\.\w{1,4}\/\w+\.\w+$/;
const EXTENSION = /[\w*]\.[a-z]{1,4}$|\/$/;
/** Slashes around one word are an old way to stress it. */
const SLANTED = /^\/(?!tmp|usr|etc|var|bin|dev|opt)[a-z]+\/$/;
const HOST_FIRST = /^[\w.-]+\.(?:com|org|net|edu)\//;
const FLAG = /(?<![^\s("'[])(?:--[a-z][\w-]+(?:=[\w./-]*\w)?|-[A-Za-z]{1,2}|-[A-Z][a-z]+(?::+\w+)*)(?![\w-])/y;
const ESCAPE_OR_FORMAT = /(?:\\[A-Za-z0-9]+)+|%(?:\(\w+\))?[a-zA-Z](?!\w)/y;
const OPERATOR = /(?<![^\s(])(?:[=!<>+*/|&%-]=|<>|<<|>>|\*\*|\/\/)(?=[\s,.)]|$)/y;
const TUPLE = /\((?<=\b(?:[Tt]uple|pair|triple)s?\b[^.(]{0,60}\()[a-z_]\w*(?:,\s[a-z_]\w*){1,8}\)/y;
const IMPORT = /from\s[\w.]+\simport(?:\s(?:\*|\w+_\w+|\.\.\.))?|import\s\*/g;
const FINAL_STOPS = /\.+$/;

function pathAt(text: string, start: number): string | undefined {
  const path = matchAt(PATH, text, start)?.replace(FINAL_STOPS, "");
  if (
    !path ||
    SLANTED.test(path) ||
    HOST_FIRST.test(path) ||
    text[start + path.length] === "(" ||
    !/[A-Za-z]{2}/.test(path)
  )
    return undefined;
  const isRooted = ROOTED.test(path) && !JOINS_A_WORD.test(text.charAt(start - 1));
  const isTwoFiles = TWO_FILES.test(path) && !isRooted;
  return isRooted || (EXTENSION.test(path) && !isTwoFiles) || /\w\\\w/.test(path) ? path : undefined;
}

/** The end of the code that starts here, if any does; otherwise how far to pass over. */
export function readCode(reader: Reader, start: number): { end: number; isCode: boolean } {
  const { text } = reader;
  const token =
    matchAt(ESCAPE_OR_FORMAT, text, start) ??
    pathAt(text, start) ??
    matchAt(FILE_NAME, text, start) ??
    matchAt(FLAG, text, start) ??
    matchAt(TUPLE, text, start) ??
    matchAt(OPERATOR, text, start);
  if (token) return { end: start + token.length, isCode: true };
  const expression = readExpression(reader, start);
  if (expression?.isCode) return expression;
  // Brackets and quotes that are not code themselves may still hold some.
  return { end: expression && /\w/.test(text.charAt(start)) ? expression.end : start + 1, isCode: false };
}

/** Calls, dotted names, paths, flags and short expressions. */
export function markCode(marks: Marks, reader: Reader): void {
  const { text } = marks;
  if (text.includes("import"))
    eachMatch(IMPORT, text, (match) => marks.addCode(match.index, match.index + match[0].length));
  CANDIDATE.lastIndex = 0;
  while (CANDIDATE.test(text)) {
    const start = CANDIDATE.lastIndex - 1;
    if (marks.isTaken(start) || reader.citesAt(start - 1)) continue;
    const { end, isCode } = readCode(reader, start);
    if (isCode && !marks.isFree(start, end)) continue;
    if (isCode && !isForbidden(text.slice(start, end), reader)) marks.addCode(start, end);
    CANDIDATE.lastIndex = end;
  }
}

export function isForbidden(code: string, { vocabulary }: Reader): boolean {
  return vocabulary.never.has(code);
}
