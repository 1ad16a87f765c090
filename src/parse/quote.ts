import { type Line, spanOf } from "../document.js";
import { isEnglish } from "./evidence.js";
import { chunkAt, endOf, INDENT_STEP, isSetIn, opensContainer, rest } from "./layout.js";
import type { Parsed, Place, Proposal } from "./scope.js";

const MAIL_QUOTE = /^>(?: |$)/;

function quotation({ scope, at }: Place, lines: Line[], end: number): Parsed {
  const children = scope.context.parseWithin(scope, "quote", lines, lines[0]?.indent ?? 0);
  return { blocks: [{ kind: "quote", children, ...spanOf(scope.lines.slice(at, end)) }], end };
}

/** Mail without its `>` marks; a bare mark parts paragraphs. */
function unmarked(lines: Line[]): Line[] {
  return lines.flatMap((line, index) =>
    line.text === ">" ? [] : [{ ...rest(line, 1), gap: Number(lines[index - 1]?.text === ">") }],
  );
}

export function proposeMailQuote(place: Place): Proposal | undefined {
  const { scope, at, line } = place;
  if (!line.text.startsWith("> ") || opensContainer(place)) return undefined;
  const chunk = chunkAt(scope.lines, at);
  if (!isEnglish(unmarked(chunk.filter((other) => MAIL_QUOTE.test(other.text))))) return undefined;
  const build = (): Parsed => {
    const end = endOf(scope.lines, at + 1, (other) => other.gap === 0 && MAIL_QUOTE.test(other.text));
    return quotation(place, unmarked(scope.lines.slice(at, end)), end);
  };
  return { reading: "quotation", score: 4, reason: "it is marked as quoted mail", build };
}

function readQuote(place: Place): Parsed {
  const { scope, at, line } = place;
  const end = endOf(scope.lines, at + 1, (other) => {
    if (other.gap === 0) return other.indent > scope.margin || other.indent >= line.indent;
    return isSetIn(place) && other.indent >= Math.max(line.indent - 1, scope.margin + INDENT_STEP);
  });
  return quotation(place, scope.lines.slice(at, end), end);
}

export function proposeQuote(place: Place): Proposal | undefined {
  const { scope, at, line, forced } = place;
  if (!forced && (!isSetIn(place) || opensContainer(place) || scope.container === "note")) return undefined;
  // Only its first line is set in, as in a book.
  const next = scope.lines[at + 1];
  const isFirstLineIndent = next?.gap === 0 && next.indent <= scope.margin && !/[.:!?]$/.test(line.text);
  const reason = "it is indented and reads like English";
  return { reading: "quotation", score: isFirstLineIndent ? -3 : 0, reason, build: () => readQuote(place) };
}
