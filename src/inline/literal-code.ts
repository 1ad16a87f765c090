import type { Verbatim } from "../document.js";
import { anyOf } from "../text/matches.js";

const COMMENT_OR_STRING = /"""[^"]*"""|(?:^|\s)(?:#|\/\/|%)\s.*|\/\*[^*]*\*\/|"[^"\n]*"/gm;
/** The edge of a box, or a long arrow. */
const BOX_OR_ARROW = /\+--|--\+|--->|<---|[─│]/;
/** In a session, the lines without a prompt are output. */
const PROMPTED = /^(?:>>>|\.\.\.(?= +\S)|\S*\$|\w+>) /;
/** Stands for a line of English, whose words are no names. */
const TEXT_ROW = "…";

const CODE_LINE = anyOf(
  // An assignment, or a rule of a grammar.
  /[\w)\]] *(?:::|[:+|])?= *[^\s=]/,
  // A call or a subscript.
  /\w\((?!s\))|\w\[\w/,
  // The end of a statement, or of a block's head.
  /[;{}]\s*$/,
  /^(?:def|class|import|from|return|raise|yield|print|del|assert|struct|#\s*define|#include)\b/,
  /^(?:if|elif|else|for|while|try|except|finally|with)\b.*:\s*$/,
  // The template of a message: "POUR <cups>", "cups" SP Count NL
  /^[A-Z][A-Z_-]+ \[?<\w|\s(?:SP|NL|CRLF)\b/,
  // A prompt, a command with a flag, or XML.
  /^(?:>>>|\.\.\.|\$) |^[\w./-]+ (?:\S+ )?--?[a-z]|<\/\w/,
);
/** "CUPS (how many to pour)  [2 bytes]" declares a field, as a line of a struct does. */
const DECLARED_FIELD = /^[A-Z]\w+(?=(?:\s\s|\s[([]).*\[[\w ]+ (?:byte|octet|bit)s?\])/gm;
/** The same in capitals, at any depth, and of any length. */
const FIELD_IN_CAPITALS =
  /^ *([A-Z]{2,})(?=(?:\s\s|\s[([]).*\[(?:[\w ]+ (?:byte|octet|bit)s?|variable)\])/gm;
const SPACED_PLACEHOLDER = /<[A-Za-z][\w-]*(?: [\w-]+){1,3}>/g;
/** Code has a sign of it in at least one line of so many. */
const LINES_PER_SIGN = 3;

/** The fields in capitals that the layout of a record declares. */
export function fieldsOf({ lines }: Verbatim): string[] {
  const text = lines.map((line) => line.text).join("\n");
  if (!text.includes("[")) return [];
  return [...text.matchAll(FIELD_IN_CAPITALS)].map(([, name = ""]) => name);
}

/** The placeholders of several words in a template: "<cup size>". */
export function placeholdersOf({ lines }: Verbatim): string[] {
  return lines.flatMap(({ text }) => text.match(SPACED_PLACEHOLDER) ?? []);
}

/**
 * The code in a literal block, without its comments, strings and sentences. A drawing, a table,
 * output or a sample of prose has none, so its words say nothing about those of the text.
 */
export function codeOf({ lines }: Verbatim): string {
  const text = lines.map((line) => (line.readsAsText ? TEXT_ROW : line.text)).join("\n");
  const bare = text.replace(COMMENT_OR_STRING, " ");
  if (BOX_OR_ARROW.test(bare)) return "";
  const rows = bare.split("\n").filter((row) => row.trim() !== "");
  if (PROMPTED.test(rows[0] ?? "")) return rows.filter((row) => PROMPTED.test(row)).join("\n");
  const terse = rows.filter((row) => row !== TEXT_ROW);
  const signs = terse.filter((row) => CODE_LINE.test(row)).length;
  const isCode = signs * LINES_PER_SIGN >= rows.length;
  const fields = bare.match(DECLARED_FIELD) ?? [];
  return (isCode && fields.length === 0 ? terse : fields).join("\n");
}
