import { type Block, type Line, paragraphOf, spanOf } from "../document.js";
import { isEnglish } from "./codeness.js";
import { chunkAt, endOf, INDENT_STEP, isSetIn, opensContainer, rest } from "./layout.js";
import { markerOf } from "./markers.js";
import type { Parsed, Place, Proposal } from "./scope.js";

const MAIL_QUOTE = /^>(?: |$)/;

function quotation({ scope, at }: Place, children: Block[], end: number): Parsed {
  // A list that is merely indented is no quotation.
  if (children.every((child) => child.kind === "list")) return { blocks: children, end };
  return { blocks: [{ kind: "quote", children, ...spanOf(scope.lines.slice(at, end)) }], end };
}

/** Mail without its `>` marks. It is an excerpt, so its numbers and bullets stay text. */
function mailParagraphs(lines: Line[]): Block[] {
  const paragraphs: Line[][] = [[]];
  for (const line of lines.map((marked) => rest(marked, 1))) {
    if (!line.text || markerOf(line)) paragraphs.push([]);
    if (line.text) paragraphs.at(-1)?.push(line);
  }
  return paragraphs.filter((paragraph) => paragraph.length > 0).map(paragraphOf);
}

export function proposeMailQuote(place: Place): Proposal | undefined {
  const { scope, at, line } = place;
  if (!line.text.startsWith("> ") || opensContainer(place)) return undefined;
  if (!isEnglish(chunkAt(scope.lines, at).map((other) => rest(other, 1)))) return undefined;
  const build = (): Parsed => {
    const end = endOf(scope.lines, at + 1, (other) => other.gap === 0 && MAIL_QUOTE.test(other.text));
    return quotation(place, mailParagraphs(scope.lines.slice(at, end)), end);
  };
  return { reading: "quotation", score: 6, reason: "it is marked as quoted mail", build };
}

function readQuote(place: Place): Parsed {
  const { scope, at, line } = place;
  if (place.forced) {
    const end = endOf(
      scope.lines,
      at + 1,
      (other) => other.gap === 0 && other.indent >= Math.min(line.indent, scope.margin),
    );
    return quotation(place, [paragraphOf(scope.lines.slice(at, end))], end);
  }
  const end = endOf(scope.lines, at + 1, (other, index) => {
    if (other.gap === 0) return other.indent > scope.margin || other.indent >= line.indent;
    if (!isSetIn(place) || other.indent < Math.max(line.indent - 1, scope.margin + INDENT_STEP)) return false;
    if (other.indent >= line.indent + INDENT_STEP || markerOf(other)) return true;
    return isEnglish(chunkAt(scope.lines, index));
  });
  return quotation(place, scope.context.parseWithin(scope, "quote", scope.lines.slice(at, end), line.indent), end);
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
