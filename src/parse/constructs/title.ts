import { prose, spanOf } from "../../document.js";
import { CODE, MAYBE_CODE } from "../../measure/codeness.js";
import { endsSentence, type Measured, stopsShort } from "../../measure/line.js";
import { follows } from "../../measure/markers.js";
import { codeness, INDENT_STEP, isEnglish, isProse, passageAt } from "../../measure/passage.js";
import { isStrayField } from "../../read/header.js";
import { type Evidence, weigh } from "../evidence.js";
import type { Heading } from "../outline.js";
import { hasLeadIn, isSetIn, NAMES_SAMPLE, type Parsed, type Place, type Proposal } from "../scope.js";
import { measureMargin } from "../sections.js";

/** The lines that a title would take. */
interface Typed {
  words: Measured[];
  text: string;
  /** The index of the line after it and any underline. */
  end: number;
  heading: Heading;
}

const SHORTEST_WRAPPED = 40;
const MOST_TITLE_LINES = 3;
const SHORT_TITLE = 50;
/** A centred line is set in by at least this much, and its middle is this near to the middle of the text. */
const CENTRING = 8;
/** An underline may be this much longer than its title. A longer rule parts passages. */
const OVERSHOOT = 12;
const STARS = /^\*{1,5}(?= +[^*]*$)/;
const SERIES_MEMBER = /^(?!Appendix|Part|Chapter|Section)[A-Z][a-z]+ #?(?:\d{1,2}|[A-Z]) ?:(?: |$)/;
const ASIDE = /^[[(<]|^\.\. |^(?:XXX|TODO|TBD)\b|^[*!?]{2,} | -[A-Z]{2,3}$|https?:/;
const NOTES_TITLE = /^(?!.*implementation).*\b(?:references?|(?:foot|end)?notes|bibliography|citations|links)\b/i;
/** A colon, or a full stop that ends no ellipsis or abbreviation. */
const FINAL_MARK = /(?<!:) ?:$|(?<=[^\s.]{2}[\w)"'])(?<!\betc)\.$/;

/** A title runs on to the next line when it is too long for one. */
function titleLines({ scope, at, line, below, forced }: Place): Measured[] {
  if (below?.gap !== 0 || line.ending === "colon") return [line];
  if (!forced && (line.text.length < SHORTEST_WRAPPED || stopsShort(line))) return [line];
  const passage = passageAt(scope.lines, at);
  const level = passage.filter(({ indent }) => indent === line.indent);
  const isWrapped = passage.length <= MOST_TITLE_LINES && !passage.slice(1).some(({ marker }) => marker);
  if (isWrapped && (level.length === passage.length || (level.length === 1 && line.sectionNumber))) return passage;
  return level.length === 2 && level[1] === below ? level : [line];
}

function isCentred({ line, scope }: Place): boolean {
  const offCentre = Math.abs(line.indent + line.text.length / 2 - scope.context.wrapWidth / 2);
  return line.indent >= scope.margin + CENTRING && offCentre < CENTRING;
}

function typedAt(place: Place): Typed | undefined {
  const { scope, at, line } = place;
  const start = at + Number(line.form === "rule");
  const [first, under] = [scope.lines[start], scope.lines[start + 1]];
  if (!first || first.form === "rule" || (start > at && first.gap > 0)) return undefined;
  const isUnderlined = under?.gap === 0 && under.form === "rule" && Math.abs(under.indent - line.indent) < INDENT_STEP;
  if (start > at && !isUnderlined && (under?.gap === 0 || line.indent > 0)) return undefined;
  const words = isUnderlined || start > at ? [first] : titleLines(place);
  const typed = words.map(({ text }) => text).join(" ");
  const stars = line.indent === 0 ? (STARS.exec(typed)?.[0].length ?? 0) : 0;
  const isAmongFlush = scope.margin === 0 && scope.context.outline.isNumbered && first.ending === "colon";
  const heading = {
    indent: isCentred(place) && !isUnderlined ? 0 : line.indent,
    number: first.sectionNumber,
    rules: isUnderlined ? under.text.charAt(0).repeat(1 + start - at) : "",
    stars,
    isMinor: !isUnderlined && (SERIES_MEMBER.test(typed) || isAmongFlush),
  };
  return { words, text: typed.slice(stars).trim(), end: start + words.length + Number(isUnderlined), heading };
}

function wordingEvidence(
  { scope }: Place,
  { words, text, end, heading }: Typed,
  first: Measured,
  last: Measured,
): Evidence[] {
  const isPlain = !heading.number && !heading.rules;
  const isLeadIn = last.ending === "colon" && words.some((line) => line.isClause || line.glue > 2);
  const isTitleCase = first.opening === "capital" && !words.some((line) => line.hasLowerCaseWord);
  return [
    [1, "its words are capitalised", isTitleCase && first.wordCount > 1],
    [-1.5, "it opens with no capital", isPlain && first.opening !== "capital"],
    [isPlain ? -3.6 : -0.5, "it ends in a full stop", last.ending === "stop"],
    [-2.5, "it is unfinished", last.ending === "pause" || last.ending === "dangling"],
    [-1.2, "it is a clause", isPlain && first.isClause && last.ending !== "question"],
    [-3, "it is a lead-in", isLeadIn],
    [
      -3,
      "it leads straight in, or lacks the number that its fellows have",
      isLeadIn && isPlain && (scope.lines[end]?.gap === 0 || scope.context.outline.isNumbered),
    ],
    [-0.8, "it is long", text.length > SHORT_TITLE],
    [isPlain && endsSentence(last) ? -3 : -1, "it wraps", words.length > 1],
    [-7, "it is an aside", ASIDE.test(text) || (first.lead?.kind === "remark" && first.indent > 0)],
    [-3, "it reads like code", isPlain && first.codeness > (first.indent > 0 ? MAYBE_CODE : CODE)],
    [-6, "it has a gap between columns", first.hasColumnGap && (!heading.number || first.indent > 0)],
  ];
}

function markEvidence({ scope, line, below }: Place, { words, text, end, heading }: Typed): Evidence[] {
  const { number, rules, stars } = heading;
  const isOutlined = scope.context.outlined.has(words[0]?.number ?? 0);
  const rule = scope.lines[end - 1]?.text ?? "";
  const next = scope.lines[end];
  return [
    [7, "it is underlined", rules !== ""],
    [-6, "the rule is no underline", rules.length === 1 && rule.length > text.length + OVERSHOOT && next?.gap === 0],
    [4, "its number is a step in the outline", isOutlined],
    [4, "it names an appendix", number && text.startsWith("Appendix")],
    [2, "it has a section number", number && (number.length > 1 || line.indent === 0)],
    [-4, "it begins like a list item", line.marker && !isOutlined && !rules && (line.indent > 0 || !(number || stars))],
    [
      -6,
      "the next item follows at once",
      below?.indent === line.indent && follows(line.marker, below.marker) && !stars,
    ],
    [-6, "it is a line of a table of contents", number && next?.gap === 0 && next.sectionNumber !== undefined],
    [-9, "its stars skip a level", stars > 2 && (scope.context.outline.innermost?.rank ?? 0) < stars - 1],
    [-3, "it is a bullet among flush text", stars === 1 && scope.context.bodyIndent === 0],
  ];
}

function positionEvidence(place: Place, { end, heading }: Typed, last: Measured): Evidence[] {
  const { scope, line, at, above, run } = place;
  const next = scope.lines[end];
  const isMarked = heading.rules !== "" || scope.context.outlined.has(line.number);
  const isOutdented = line.indent < scope.outerMargin - Number(line.indent > 0);
  const isOverDeeper = next !== undefined && next.indent > line.indent;
  const touches = next?.gap === 0 && heading.rules === "";
  if (line.indent === 0 && (isOutdented || scope.context.bodyIndent > 0 || !above) && scope.container === "document")
    return [
      [2.5, "it stands in column 0", true],
      [4, "the text below it is indented", isOverDeeper],
      [-4, "text runs on below it", touches && !isOverDeeper && next.form !== "comment" && !next.note],
      [
        -5,
        "it is wedged into the text",
        line.gap === 0 && above !== undefined && (touches || !isOverDeeper || line.opening === "lower"),
      ],
    ];
  const body = next ? passageAt(scope.lines, end) : [];
  const isOverProse = !next?.marker && (isProse(body) || (isEnglish(body) && body.length > 1));
  const isLabel = last.ending === "colon";
  const hasSiblings = (run?.members.length ?? 0) > 1;
  const centred = isCentred(place) && isOverProse && !isOverDeeper && line.gap > 0 && !hasLeadIn(place);
  return [
    [2.6, "it stands left of the text around it", isOutdented],
    [1, "it is a short line that heads a paragraph", isOverProse],
    [1.1, "its paragraphs are set in below it", isOverProse && isOverDeeper && !touches],
    [2, "it is centred", centred],
    [1.6, "an earlier title has the same shape", !isLabel && scope.context.outline.isOpen(heading)],
    [2.2, "it is one of several labels over paragraphs", isLabel && hasSiblings && isOverProse && !touches],
    [0.6, "extra space stands above it", line.gap > 1],
    [hasSiblings ? -1.2 : -2.2, "it ends in a colon", isLabel && !isMarked],
    [-2.5, "it announces a sample", isLabel && line.indent > 0 && NAMES_SAMPLE.test(last.text)],
    [-1.5, "it is a field and its value", line.lead?.kind === "colon" && !heading.isMinor && !isMarked && !isOutdented],
    [-1.5, "it labels what is not prose", isLabel && !isOverProse && !isMarked],
    [-3, "it heads nothing", !next || (next.indent < line.indent && !isOutdented && !centred && !isMarked)],
    [-4, "a line of the same shape comes next", run !== undefined && scope.runs[end] === run && !isMarked],
    [isOverDeeper ? -1.5 : -5, "text runs on below it", touches && !(isMarked && isOverDeeper)],
    [-4, "it runs on from the line above", line.gap === 0 && at > 0],
    [-3, "it is indented", isSetIn(place) && !centred && !isMarked],
    [-1, "it stands over code", !isOutdented && !isMarked && codeness(body) > 0 && scope.runs[end]?.shape !== "head"],
    [
      isSetIn(place) ? -6 : -2,
      "a lead-in announces it",
      !isOutdented && (!isMarked || isSetIn(place)) && hasLeadIn(place),
    ],
  ];
}

function openSection({ scope, at, level: wanted }: Place, { text: typed, end, heading }: Typed): Parsed {
  const text = typed.replace(FINAL_MARK, "") || typed;
  const level = scope.context.outline.enter(heading, NOTES_TITLE.test(text), wanted);
  scope.margin = measureMargin(scope, end, heading.indent);
  if (scope.container === "document" || scope.margin < scope.outerMargin) scope.outerMargin = scope.margin;
  return { end, blocks: [{ kind: "title", level, prose: prose(text), ...spanOf(scope.lines.slice(at, end)) }] };
}

export function proposeTitle(place: Place): Proposal | undefined {
  const { scope, at, line, forced } = place;
  if (scope.depth > 0 || (!forced && (line.note || line.form === "address" || (at === 0 && isStrayField(line)))))
    return undefined;
  const typed = typedAt(place);
  const [first, last] = [typed?.words[0], typed?.words.at(-1)];
  if (!typed || !first || !last) return undefined;
  const weight = weigh(-0.6, [
    ...markEvidence(place, typed),
    ...positionEvidence(place, typed, last),
    ...wordingEvidence(place, typed, first, last),
  ]);
  const level = scope.context.outline.levelOf(typed.heading);
  return { reading: "title", ...weight, level, build: () => openSection(place, typed) };
}
