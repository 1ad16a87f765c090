import { AFTER_MARKUP, BEFORE_MARKUP, QUOTE_PAIRS } from "./syntax.js";

/** Inline markup within a text. What lies between spans is plain. */
export interface MarkupSpan {
  kind:
    | "literal"
    | "emphasis"
    | "role"
    | "link"
    | "citation"
    | "reference"
    | "substitution"
    | "unclosed";
  start: number;
  end: number;
  /** What stands between its delimiters. */
  inner: string;
  /** The name of a role; empty for plain backticks. */
  role?: string;
}

const BACKSLASH_ESCAPE = /\\[\s\S]?/g;
const REFERENCE_NAME =
  "[A-Za-z0-9\\u00c0-\\u024f]{1,99}(?:[-._+:][A-Za-z0-9\\u00c0-\\u024f]{1,99}){0,20}";
const START = `(?<![^${BEFORE_MARKUP}])`;
const END = `(?![^${AFTER_MARKUP}\\0])`;
const MARKUP_OPENING = new RegExp(
  `${START}(?:(\\*\\*|\\*(?!\\*)|\`\`|_\`|\\|(?!\\|)|\`(?!\`))(?!\\s)|\\[(#?${REFERENCE_NAME}|[#*])\\]_${END})|__?${END}(?<=${START}(${REFERENCE_NAME})__?)`,
  "g",
);
const ROLE_BEFORE = new RegExp(`${START}:(${REFERENCE_NAME}):$`);
const CLOSINGS: Record<string, [MarkupSpan["kind"], RegExp]> = {
  "``": ["literal", new RegExp(`(?<!\\s)\`\`${END}`, "g")],
  "**": ["emphasis", new RegExp(`(?<![\\s\\0])\\*\\*${END}`, "g")],
  "*": ["emphasis", new RegExp(`(?<![\\s\\0])\\*${END}`, "g")],
  "|": ["substitution", new RegExp(`(?<![\\s\\0])\\|_{0,2}${END}`, "g")],
  "_`": ["reference", new RegExp(`(?<![\\s\\0])\`${END}`, "g")],
  "`": ["role", new RegExp(`(?<![\\s\\0])\`(?::${REFERENCE_NAME}:)?_{0,2}${END}`, "g")],
};
const ANY_MARKUP = /[*`|_]/;
const LONGEST_ROLE = 40;

/** As docutils does, puts a null in the place of each escaping backslash; offsets do not change. */
function markEscapes(text: string): string {
  return text.includes("\\")
    ? text.replace(BACKSLASH_ESCAPE, (pair) => `\0${pair.slice(1)}`)
    : text;
}

function enclosed(
  text: string,
  marked: string,
  start: number,
  opener: string,
  unclosed: Set<string>,
): MarkupSpan {
  const from = start + opener.length;
  const [kind, closing] = CLOSINGS[opener] ?? [];
  if (closing) closing.lastIndex = from;
  // A search that failed once would fail again, and to repeat it would be quadratic.
  const close = unclosed.has(opener) ? null : closing?.exec(marked);
  if (!close) unclosed.add(opener);
  if (!kind || !close || close.index === from)
    return { kind: "unclosed", start, end: from, inner: opener };
  const span = { start, end: close.index + close[0].length, inner: text.slice(from, close.index) };
  if (kind !== "role") return { kind, ...span };
  if (close[0].endsWith("_")) return { kind: "link", ...span };
  const role = ROLE_BEFORE.exec(marked.slice(Math.max(start - LONGEST_ROLE, 0), start));
  return { kind, ...span, start: start - (role?.[0].length ?? 0), role: role?.[1] ?? "" };
}

/** The inline markup of a paragraph, by docutils' recognition rules. */
export function findSpans(text: string): MarkupSpan[] {
  const spans: MarkupSpan[] = [];
  if (!ANY_MARKUP.test(text)) return spans;
  const marked = markEscapes(text);
  const unclosed = new Set<string>();
  MARKUP_OPENING.lastIndex = 0;
  for (let match = MARKUP_OPENING.exec(marked); match; match = MARKUP_OPENING.exec(marked)) {
    const { 1: opener, 2: label, 3: name, index } = match;
    const end = MARKUP_OPENING.lastIndex;
    if (label) spans.push({ kind: "citation", start: index, end, inner: label });
    else if (name) spans.push({ kind: "reference", start: index - name.length, end, inner: name });
    else if (
      opener &&
      !(
        index > 0 &&
        (end === marked.length || QUOTE_PAIRS[marked.charAt(index - 1)] === marked[end])
      )
    ) {
      const span = enclosed(text, marked, index, opener, unclosed);
      spans.push(span);
      MARKUP_OPENING.lastIndex = span.end;
    }
  }
  return spans;
}

const ESCAPED = /\\(?:[ \n]|([\s\S]))?/g;

/** Plain text as it shows. */
export function unescaped(text: string): string {
  return text.includes("\\") ? text.replace(ESCAPED, "$1") : text;
}

/** A literal; or a role or a link that opens after a mark which `findSpans` does not know. */
const BACKTICKED = /``[\s\S]*?``|(?<=[^\0-\x7f](?::[\w:-]{1,40}:)?)`[^`]+`/g;

/**
 * The text with all that may be code blanked out. docutils lets markup open after much of
 * Unicode's punctuation, and in a single-byte encoding there is no telling which bytes those are.
 */
export function withoutBackticked(text: string): string {
  return text.includes("`") ? text.replace(BACKTICKED, (code) => "\0".repeat(code.length)) : text;
}

/** The text that a finished page shows, with what `show` makes of each piece of markup. */
export function withSpansShown(text: string, show: (span: MarkupSpan) => string): string {
  let shown = "";
  let at = 0;
  for (const span of findSpans(text)) {
    shown += unescaped(text.slice(at, span.start)) + show(span);
    at = span.end;
  }
  return shown + unescaped(text.slice(at));
}
