import quotedPrintable from "quoted-printable";
import { bytesOf } from "../decode/code-pages.js";
import { decodeAs, encodingNamed } from "../decode/encodings.js";

/** A field such as `Content-Type: text/plain; charset=utf-8`. */
export interface MimeField {
  /** In lower case, as are the names of the parameters. */
  value: string;
  parameters: Map<string, string>;
}

const FOLD = /\n(?=[ \t])/g;
const FIRST_TOKEN = /[^\s;("]+/;
/**
 * RFC 2231 numbers the pieces of a long value, `name*0`, and marks an encoded one with a star.
 * A comment in brackets may touch the end of a value.
 */
const PARAMETER =
  /;\s*([\w-]+)(?:\*(\d+))?(\*)?\s*=\s*(?:"((?:[^"\\]|\\.)*)"|((?:[^\s;(]|\((?![^)]*\)\s*(?:;|$)))+))/g;
const QUOTED_PAIR = /\\(["\\])/g;
const CHARSET_AND_LANGUAGE = /^([\w-]*)'[\w-]*'/;
const PERCENT_ESCAPE = /%([\da-f]{2})/gi;
/** RFC 2047. The space between two such words is no part of the text. */
const ENCODED_WORD = /=\?([\w-]+)(?:\*[\w-]+)?\?([BQ])\?([^?\s]*)\?=(?:\s+(?==\?))?/gi;

interface Piece {
  index: number;
  isEncoded: boolean;
  text: string;
}

/** A name only labels its part, so bytes that make no sense are left as they are. */
function nameOf(bytes: string, charset: string): string {
  return decodeAs(bytesOf(bytes), encodingNamed(charset) ?? "utf-8") ?? bytes;
}

function decodeWord(word: string, charset: string, scheme: string, text: string): string {
  if (scheme.toUpperCase() === "Q")
    return nameOf(quotedPrintable.decode(text.replaceAll("_", "=20")), charset);
  try {
    return nameOf(atob(text), charset);
  } catch {
    return word;
  }
}

function joinPieces(pieces: Piece[]): string {
  const joined = pieces
    .sort((a, b) => a.index - b.index)
    .map(({ text }) => text)
    .join("");
  if (!pieces.some(({ isEncoded }) => isEncoded)) return joined.replace(ENCODED_WORD, decodeWord);
  const [prefix = "", charset = ""] = CHARSET_AND_LANGUAGE.exec(joined) ?? [];
  const bytes = joined
    .slice(prefix.length)
    .replace(PERCENT_ESCAPE, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
  return nameOf(bytes, charset);
}

function parametersOf(field: string): Map<string, string> {
  const pieces = new Map<string, Piece[]>();
  for (const [, typed = "", index, star, quoted, bare = ""] of field.matchAll(PARAMETER)) {
    const name = typed.toLowerCase();
    const text = quoted?.replace(QUOTED_PAIR, "$1") ?? bare;
    // A value that is not numbered is whole, and replaces any that was given for older readers.
    const earlier = index === undefined ? [] : (pieces.get(name) ?? []);
    earlier.push({ index: Number(index ?? 0), isEncoded: star !== undefined, text });
    pieces.set(name, earlier);
  }
  return new Map([...pieces].map(([name, all]) => [name, joinPieces(all)]));
}

export function fieldOf(head: string, name: string): MimeField {
  const field = new RegExp(`^${name} *:(.*)`, "im").exec(head.replace(FOLD, ""))?.[1] ?? "";
  return {
    value: FIRST_TOKEN.exec(field)?.[0].toLowerCase() ?? "",
    parameters: parametersOf(field),
  };
}
