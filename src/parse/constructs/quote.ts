import { type Block, paragraphOf, spanOf, verbatim } from "../../document.js";
import { type Measured, rest } from "../../measure/line.js";
import { endOf, isDeeper, isEnglish, passageAt, SLACK } from "../../measure/passage.js";
import { type Parsed, type Proposal, propose } from "../proposal.js";
import type { Place } from "../scope.js";
import { listOf } from "./list.js";

const OPENING_SIGN = /^[^\w ]+ +/;
const MAIL_QUOTE = /^>(?: |$)/;

/** Mail without its `>` marks. It is an excerpt, so its bullets stay text. */
function mailBlocks(marked: Measured[]): Block[] {
  const passages: Measured[][] = [[]];
  for (const line of marked.map((each) => rest(each, 1))) {
    if (!line.text || line.marker) passages.push([]);
    if (line.text) passages.at(-1)?.push(line);
  }
  return passages.flatMap(([first, ...others]) => {
    if (first?.marker?.family !== "1.") return first ? paragraphOf([first, ...others]) : [];
    const text = paragraphOf([rest(first, first.marker.text.length), ...others]);
    return listOf([
      {
        marker: first.marker.text,
        tight: false,
        children: [text],
        first: text.first,
        last: text.last,
      },
    ]);
  });
}

export function proposeMailQuote({ scope, at, line, opensContainer }: Place): Proposal | undefined {
  if (!line.text.startsWith("> ") || line.form === "prompt" || opensContainer) return undefined;
  const build = (): Parsed => {
    const end = endOf(
      scope.lines,
      at + 1,
      (other) => other.gap === 0 && MAIL_QUOTE.test(other.text),
    );
    const lines = scope.lines.slice(at, end);
    const children = mailBlocks(lines);
    // A quotation that is only a list looks like a slip, so there the marks are left to show what it is.
    const isBare = children.every(({ kind }) => kind === "list");
    return [
      [isBare ? verbatim("literal", lines) : { kind: "quote", children, ...spanOf(lines) }],
      end,
    ];
  };
  const isMail = isEnglish(passageAt(scope.lines, at).map((other) => rest(other, 1)));
  return isMail
    ? propose("quotation", build, 0, [[6, "it is marked as quoted mail", true]])
    : undefined;
}

/** Text is quoted from a paragraph. Under anything else, or under a hanging indent, it merely goes on. */
function goesOn({ scope, at, line, above }: Place): boolean {
  if (!above || scope.blocks.at(-1)?.kind !== "paragraph") return above !== undefined;
  const hang = above.lead?.length ?? OPENING_SIGN.exec(above.text)?.[0].length ?? 0;
  const isUnderItem = at === 1 && line.gap === 0 && ["item", "entry"].includes(scope.container);
  return (
    isUnderItem ||
    Math.abs(line.indent - above.indent) <= SLACK ||
    line.indent === above.indent + hang
  );
}

export function proposeQuote(place: Place): Proposal | undefined {
  const { scope, at, line, forced } = place;
  if (!forced && (!place.isSetIn || place.opensContainer || scope.container === "note"))
    return undefined;
  const isQuoted = forced !== undefined || !goesOn(place);
  const build = (): Parsed => {
    const leftmost = forced
      ? Math.min(line.indent, scope.margin)
      : Math.max(line.indent - SLACK, scope.margin + 1);
    const end = endOf(scope.lines, at + 1, (other, index) => {
      if (other.indent < leftmost || other.gap === 0 || forced)
        return other.indent >= leftmost && other.gap === 0;
      const followsProse =
        scope.lines[index - 1]?.endsSentence && isEnglish(scope.lines.slice(index - 1, index));
      const reading = isDeeper(other, line)
        ? undefined
        : scope.context.readingsAt(scope, index)[0]?.reading;
      if (reading === "term" || (followsProse && reading === "literal")) return false;
      return scope.context.answerAt(other) !== "title";
    });
    const lines = scope.lines.slice(at, end);
    const children = forced
      ? [paragraphOf(lines)]
      : scope.context.parseWithin(scope, "quote", lines, line.indent);
    // A list that is merely indented is no quotation.
    const isUnquoted = !isQuoted || children.every(({ kind }) => kind === "list");
    return [isUnquoted ? children : [{ kind: "quote", children, ...spanOf(lines) }], end];
  };
  return {
    reading: isQuoted ? "quotation" : "paragraph",
    score: 0,
    reasons: ["it is indented prose"],
    build,
  };
}
