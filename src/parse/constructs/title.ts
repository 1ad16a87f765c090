import { prose } from "../../document.js";
import { CODE, MAYBE_CODE } from "../../measure/codeness.js";
import type { Measured } from "../../measure/line.js";
import { isDeeper, isEnglish, isProse, passageAt, SLACK } from "../../measure/passage.js";
import { isStrayField } from "../../read/header.js";
import type { Heading } from "../outline.js";
import { type Evidence, type Parsed, type Proposal, propose } from "../proposal.js";
import type { Place } from "../scope.js";
import { measureMargin } from "../sections.js";

/** A title as it was typed. `end` is the index of the line after it and any underline. */
type Typed = Heading & {
  first: Measured;
  last: Measured;
  text: string;
  end: number;
  isCentred: boolean;
};

/** A centred line is set in by at least `CENTRING`, and its middle is that near to the middle of the text. */
const [SHORTEST_WRAPPED, SHORT_TITLE, MOST_TITLE_LINES, CENTRING] = [40, 50, 3, 8];
const STARS = /^\*{1,5}(?= +[^*]*$)/;
const SERIES_MEMBER = /^(?!Appendix|Part|Chapter|Section)[A-Z][a-z]+ #?(?:\d{1,2}|[A-Z]) ?:(?: |$)/;
const ASIDE = /^[[(<]|^\.\. |^(?:XXX|TODO|TBD)\b|^[*!?]{2,} | -[A-Z]{2,3}$|https?:/;
const POINTS_AHEAD = /\b(?:this|these|following)(?: \w+){0,2}:$/;
const CAPITALISED_END = / [^a-z ]\S*$/;
const SAMPLE_LABEL = /^(?:Examples?|Output|Usage):$/;
const NOTES_TITLE =
  /^(?!.*implementation).*\b(?:references?|(?:foot|end)?notes|bibliography|citations|links)\b/i;
/** A colon, or a full stop that ends no ellipsis or abbreviation. */
const FINAL_MARK = /(?<!:) ?:$|(?<=[^\s.]{2}[\w)"'])(?<!\betc)\.$/;

const leadsIn = ({ first, last, text }: Typed): boolean =>
  last.ending === "colon" &&
  (first.isClause || last.isClause || first.glue > 2 || POINTS_AHEAD.test(text));

/** A title runs on to the next line when it is too long for one. */
function titleLines({ scope, at, line, below, forced }: Place): Measured[] {
  if (
    line.ending === "colon" ||
    forced?.last ||
    (!forced && (line.text.length < SHORTEST_WRAPPED || line.isShort))
  )
    return [line];
  const passage = passageAt(scope.lines, at);
  const level = passage.filter(({ indent }) => indent === line.indent);
  const isWrapped =
    passage.length <= MOST_TITLE_LINES && !passage.slice(1).some(({ marker }) => marker);
  if (isWrapped && (level.length === passage.length || (level.length === 1 && line.sectionNumber)))
    return passage;
  return level.length === 2 && level[1] === below ? level : [line];
}

function typedAt(place: Place): Typed | undefined {
  const { scope, at, line, forced } = place;
  const overline = Number(line.form === "rule" && place.below?.gap === 0);
  const first = scope.lines[at + overline];
  const under = scope.lines[at + overline + 1];
  const underline = Number(
    under?.gap === 0 && under.form === "rule" && Math.abs(under.indent - line.indent) <= SLACK,
  );
  if (!first || (!forced && (first.form === "rule" || (overline > underline && under?.gap === 0))))
    return undefined;
  const words = overline + underline > 0 ? [first] : titleLines(place);
  const typed = words.map(({ text }) => text).join(" ");
  const mayBeStarred = scope.context.usesStars || (line.marker && place.below?.gap);
  const stars =
    line.indent === 0 && mayBeStarred && line.ending !== "stop"
      ? (STARS.exec(typed)?.[0].length ?? 0)
      : 0;
  const offCentre = Math.abs(line.indent + (typed.length - scope.context.wrapWidth) / 2);
  const isAlone =
    place.below?.gap !== 0 && line.ending === "open" && !line.isClause && !place.hasLeadIn;
  const isCentred = isAlone && line.indent >= scope.margin + CENTRING && offCentre < CENTRING;
  const isAmongFlush =
    scope.margin === 0 && first.ending === "colon" && !!scope.context.outline.open[0]?.number;
  const rules = underline ? (under?.text[0] ?? "").repeat(1 + overline) : "";
  const isMinor = !rules && (SERIES_MEMBER.test(typed) || isAmongFlush);
  const indent = isCentred ? 0 : line.indent;
  const end = at + overline + words.length + underline;
  const last = words.at(-1) ?? first;
  const text = typed.slice(stars).trim();
  return {
    indent,
    number: first.sectionNumber,
    rules,
    stars,
    isMinor,
    first,
    last,
    text,
    end,
    isCentred,
  };
}

/** What its words and its marks say. */
function ownEvidence({ scope, line }: Place, typed: Typed): Evidence[] {
  const { first, last, text, number, rules, stars, end } = typed;
  const { outline, outlined, usesStars } = scope.context;
  const isPlain = !number && !rules && !stars;
  const isStep = outlined.has(first.number) || (!!number && text.startsWith("Appendix"));
  const touches = scope.lines[end]?.gap === 0;
  const isItem =
    !number || (line.indent > 0 ? !typed.isCentred : first !== last && last.ending === "stop");
  const isRemark = first.lead?.kind === "remark" || SAMPLE_LABEL.test(text);
  const isTitleCase = first.opening === "capital" && first.wordCount > 1 && !first.hasLowerCaseWord;
  return [
    [rules && leadsIn(typed) && touches ? 0 : 7, "it is underlined", rules !== ""],
    [4, "its number is a step in the outline", isStep],
    [2, "it has a section number", number && (number.length > 1 || line.indent === 0)],
    [1, "its words are capitalised", isTitleCase && CAPITALISED_END.test(text)],
    [
      number ? -4 : -9,
      "it begins like a list item",
      line.marker && !isStep && !rules && !stars && isItem,
    ],
    [usesStars ? 3 : -3, "it has the stars of an outline", stars > 0],
    [-1.5, "it opens with no capital", isPlain && first.opening !== "capital"],
    [
      -9,
      "a sentence opens with its number",
      !isPlain && first.opening === "lower" && first.isClause,
    ],
    [isPlain ? -3.6 : -0.5, "it ends in a full stop", last.ending === "stop"],
    [-2.5, "it is unfinished", last.ending === "pause" || last.ending === "dangling"],
    [isPlain && (touches || outline.open[0]?.number) ? -6 : -3, "it is a lead-in", leadsIn(typed)],
    [-0.8, "it is long", text.length > SHORT_TITLE],
    [isPlain && last.endsSentence ? -3 : -1, "it wraps", first !== last],
    [
      -8,
      "it is an aside",
      ASIDE.test(text) || (isRemark && (first.indent > 0 || first.ending !== "colon")),
    ],
    [-3, "it reads like code", isPlain && first.codeness > (typed.indent > 0 ? MAYBE_CODE : CODE)],
    [
      -9,
      "it has a gap between columns",
      first.hasColumnGap && !typed.isMinor && (!number || first.indent > 0),
    ],
  ];
}

/** What its position says. */
function placeEvidence(place: Place, typed: Typed): Evidence[] {
  const { scope, line, above, run, hasSiblings } = place;
  const { outline, outlined, bodyIndent } = scope.context;
  const next = scope.lines[typed.end];
  const isMarked = typed.rules !== "" || outlined.has(line.number);
  const isOutdented = line.indent < scope.outerMargin - Number(line.indent > 0);
  const isOverDeeper = next !== undefined && next.indent > line.indent;
  const isStarred =
    typed.stars > 0 && scope.context.usesStars && next?.opening === "capital" && !next.marker;
  const touches =
    next?.gap === 0 && !typed.rules && !isStarred && !next.note && next.form !== "comment";
  const runsOn = line.gap === 0 && above !== undefined;
  if (
    line.indent === 0 &&
    scope.container === "document" &&
    (isOutdented || bodyIndent > 0 || !above)
  )
    return [
      [2.5, "it stands in column 0", true],
      [4, "the text below it is indented", isOverDeeper],
      [-4, "text runs on below it", touches && !isOverDeeper],
      [
        -7,
        "it is wedged into the text",
        runsOn && (next?.gap === 0 || !isOverDeeper || line.opening !== "capital"),
      ],
    ];
  const body = next ? passageAt(scope.lines, typed.end) : [];
  const isOverProse = !next?.marker && (isProse(body) || (isEnglish(body) && body.length > 1));
  const isLabel = typed.last.ending === "colon" && !isMarked;
  const headsText = isOverProse && !isOverDeeper && next?.opening === "capital";
  const isCentred = typed.isCentred && (!above || outline.open.length === 0 || headsText);
  const rank = outline.rankOf(typed);
  const standsFree = !touches && !leadsIn(typed);
  const isFamiliar = outline.open.some(
    (open) => open.rank === rank && !open.number === !typed.number,
  );
  return [
    [2.6, "it stands left of the text around it", isOutdented],
    [body[1] || !next?.isShort ? 1 : 0.5, "it is a short line that heads a paragraph", isOverProse],
    [1.1, "its paragraphs are set in below it", isOverProse && isOverDeeper && !touches],
    [2, "it is centred", isCentred],
    [1.6, "an earlier title has the same shape", !isLabel && isFamiliar],
    [
      3.2,
      "it is one of several labels over paragraphs",
      isLabel && hasSiblings && isOverProse && standsFree,
    ],
    [isOverProse ? -2.2 : -2.7, "it ends in a colon", isLabel],
    [
      -1.5,
      "it is a field and its value",
      line.lead?.kind === "colon" && !typed.isMinor && !isMarked && !isOutdented,
    ],
    [
      -3,
      "its sentence goes on",
      line.isClause && line.ending === "open" && !isMarked && next?.opening !== "capital",
    ],
    [
      -3,
      "it heads nothing",
      !next || (isDeeper(line, next) && !isOutdented && !isCentred && !isMarked),
    ],
    [
      -4,
      "a line of the same shape comes next",
      run !== undefined && scope.runs[typed.end] === run && !isMarked,
    ],
    [isOverDeeper ? -1.5 : -5, "text runs on below it", touches && !(isMarked && isOverDeeper)],
    [-4, "it runs on from the line above", runsOn],
    [
      place.hasLeadIn ? -9 : -3,
      "it is indented",
      place.isSetIn && !isCentred && (place.hasLeadIn || !isMarked),
    ],
    [-2, "a lead-in announces it", place.hasLeadIn && !isOutdented && !isMarked],
  ];
}

export function proposeTitle(place: Place): Proposal | undefined {
  const { scope, at, line, forced } = place;
  const isOther = line.note || line.form === "address" || (at === 0 && isStrayField(line));
  const typed = scope.depth === 0 && (forced || !isOther) ? typedAt(place) : undefined;
  if (!typed) return undefined;
  const build = (): Parsed => {
    const text = typed.text.replace(FINAL_MARK, "") || typed.text;
    const level = scope.context.outline.enter(typed, NOTES_TITLE.test(text), forced?.level);
    scope.margin = measureMargin(scope, typed.end, typed.indent);
    if (scope.container === "document" || line.indent === 0 || scope.margin < scope.outerMargin)
      scope.outerMargin = scope.margin;
    const last = Math.max(scope.lines[typed.end - 1]?.number ?? 0, forced?.last ?? 0);
    return [[{ kind: "title", level, prose: prose(text), first: line.number, last }], typed.end];
  };
  const proposal = propose("title", build, -0.6, [
    ...placeEvidence(place, typed),
    ...ownEvidence(place, typed),
  ]);
  return Object.assign(proposal, { level: scope.context.outline.levelOf(typed) });
}
