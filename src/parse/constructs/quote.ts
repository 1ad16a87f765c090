import { type Block, paragraphOf, spanOf, verbatim } from "../../document.js";
import { endsSentence, isCutOff, type Measured, rest } from "../../measure/line.js";
import { endOf, INDENT_STEP, isDeeper, isEnglish, isWrapped, passageAt } from "../../measure/passage.js";
import { weigh } from "../evidence.js";
import { SLACK } from "../runs.js";
import { isSetIn, opensContainer, type Parsed, type Place, type Proposal } from "../scope.js";
import { listOf } from "./list.js";

const MAIL_QUOTE = /^>(?: |$)/;

/** Mail without its `>` marks. It is an excerpt, so its bullets stay text. */
function mailBlocks(marked: Measured[]): Block[] {
  const passages: Measured[][] = [[]];
  for (const line of marked.map((each) => rest(each, 1))) {
    if (!line.text || line.marker) passages.push([]);
    if (line.text) passages.at(-1)?.push(line);
  }
  return passages.flatMap(([first, ...others]): Block[] => {
    if (!first) return [];
    if (!first.marker?.count || !first.marker.text.endsWith(".")) return [paragraphOf([first, ...others])];
    const text = paragraphOf([rest(first, first.marker.text.length), ...others]);
    return [listOf([{ marker: first.marker.text, tight: false, children: [text], ...spanOf([first, ...others]) }])];
  });
}

export function proposeMailQuote(place: Place): Proposal | undefined {
  const { scope, at, line } = place;
  if (!line.text.startsWith("> ") || line.form === "prompt" || opensContainer(place)) return undefined;
  if (!isEnglish(passageAt(scope.lines, at).map((other) => rest(other, 1)))) return undefined;
  const build = (): Parsed => {
    const end = endOf(scope.lines, at + 1, (other) => other.gap === 0 && MAIL_QUOTE.test(other.text));
    const lines = scope.lines.slice(at, end);
    const children = mailBlocks(lines);
    // A quotation that is only a list looks like a slip, so there the marks are left to show what it is.
    const isBare = children.every(({ kind }) => kind === "list");
    return { blocks: [isBare ? verbatim("literal", lines) : { kind: "quote", children, ...spanOf(lines) }], end };
  };
  return { reading: "quotation", ...weigh(0, [[6, "it is marked as quoted mail", true]]), build };
}

/** Text is quoted from a paragraph. Under anything else, or under a hanging indent, it merely goes on. */
function goesOn({ scope, at, line, above }: Place): boolean {
  if (scope.blocks.at(-1)?.kind !== "paragraph") return scope.blocks.length > 0;
  if (!above || (at === 1 && line.gap === 0 && scope.container === "item")) return true;
  const hang = above.lead?.length ?? (above.opening === "other" ? above.text.indexOf(" ") + 1 : 0);
  return Math.abs(line.indent - above.indent) <= SLACK || line.indent === above.indent + hang;
}

function readQuote(place: Place): Parsed {
  const { scope, at, line, forced } = place;
  const leftmost = forced ? Math.min(line.indent, scope.margin) : Math.max(line.indent - SLACK, scope.margin + 1);
  const end = endOf(scope.lines, at + 1, (other, index) => {
    if (other.indent < leftmost || (forced && other.gap > 0)) return false;
    if (other.gap === 0 || isDeeper(other, line) || other.marker) return true;
    const isAfterProse = endsSentence(scope.lines[index - 1]) && isEnglish(scope.lines.slice(index - 1, index));
    const isCode = isAfterProse && scope.context.readingsAt(scope, index)[0]?.reading === "literal";
    return other.indent >= scope.margin + INDENT_STEP && !isCode;
  });
  const lines = scope.lines.slice(at, end);
  const children = forced ? [paragraphOf(lines)] : scope.context.parseWithin(scope, "quote", lines, line.indent);
  // A list that is merely indented is no quotation.
  if ((!forced && goesOn(place)) || children.every(({ kind }) => kind === "list")) return { blocks: children, end };
  return { blocks: [{ kind: "quote", children, ...spanOf(lines) }], end };
}

export function proposeQuote(place: Place): Proposal | undefined {
  const { scope, line, below, forced } = place;
  if (!forced && (!isSetIn(place) || opensContainer(place) || scope.container === "note")) return undefined;
  const fallsBack = below !== undefined && below.indent < line.indent - SLACK && isWrapped(line, below);
  const isBroken = below?.gap === 0 && below.indent === line.indent && isCutOff(line) && line.ending === "open";
  const { score } = weigh(0, [
    [-3, "only its first line is set in", fallsBack && line.gap > 0 && line.glue > 0],
    [-1.5, "its lines were broken on purpose", isBroken && below.form !== "address"],
  ]);
  return {
    reading: "quotation",
    score,
    reasons: ["it is indented and reads like English"],
    build: () => readQuote(place),
  };
}
