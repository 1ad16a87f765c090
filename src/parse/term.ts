import { type Block, type Line, prose } from "../document.js";
import { codeness, isEnglish, lineCodeness, MAYBE_CODE, STATEMENT_HEAD } from "./codeness.js";
import { parseHanging } from "./hanging.js";
import { chunkAt, endOf, endsSentence, hasLeadIn, INDENT_STEP, isSetIn, opensContainer, stopsShort } from "./layout.js";
import { markerOf, noteLabelOf } from "./markers.js";
import { type Parsed, type Place, type Proposal, weigh } from "./scope.js";
import { hasColumnGap, isAddress, REMARK, wordCount } from "./shapes.js";

const LONGEST_TERM = 72;
const SIBLING_LOOKAHEAD = 100;
const SIGNATURE = /^(?:[\w*]+ ){0,3}[\w.:*]+ ?\(.*\)|^[\w:]+\/\d$/;
const OPENS_A_PHRASE = /^[A-Z][a-z]+ [a-z]/;
const NAME_SIGN = /[_"'(]/;
const SENTENCE_START = /^(?:[-=]+> )?[("']?[A-Z]/;
const OPEN_BRACKET = /[[(][^\])]*$/;
/** A name, then a dash or a colon, then its explanation on the same line. */
const RUN_IN_TERM = /^(\S+(?: \S+){0,4}?)(?: +--?|:) +(?=\S)/;

function definition(line: Line, term: string, children: Block[], end: number): Parsed {
  const last = children.at(-1)?.last ?? line.number;
  return { blocks: [{ kind: "definition", prose: prose(term), children, first: line.number, last }], end };
}

/** The next line at this indent or less, if there is one nearby. */
function nextEntry({ scope, at, line }: Place): number {
  return endOf(scope.lines, at + 1, (other, index) => other.indent > line.indent && index < at + SIBLING_LOOKAHEAD);
}

function isInRun(place: Place, isEntry: (line: Line, below: Line | undefined) => boolean): boolean {
  const { scope, line } = place;
  if (scope.blocks.at(-1)?.kind === "definition") return true;
  const at = nextEntry(place);
  const other = scope.lines[at];
  return other?.indent === line.indent && isEntry(other, scope.lines[at + 1]);
}

function readOverText(place: Place): Parsed {
  const { scope, at, line } = place;
  const below = scope.lines[at + 1];
  const isLevel = below !== undefined && below.indent <= line.indent;
  const end = endOf(scope.lines, at + 1, (other, index) =>
    isLevel
      ? index === at + 1 || !other.gap
      : other.indent > line.indent + Number(other.gap > 0 && other.indent < (below?.indent ?? 0)),
  );
  const children = scope.context.parseWithin(scope, "definition", scope.lines.slice(at + 1, end), below?.indent ?? 0);
  return definition(line, line.text, children, end);
}

/** A name or a signature alone on its line, over an indented explanation. */
export function proposeTerm(place: Place): Proposal | undefined {
  const { scope, at, line, forced } = place;
  const below = scope.lines[at + 1];
  if (!below || (forced && RUN_IN_TERM.test(line.text) && below.indent <= line.indent)) return undefined;
  const isOverDeeper = below.indent >= line.indent + INDENT_STEP;
  if (!forced && (!isOverDeeper || line.text.length > LONGEST_TERM || markerOf(line) || noteLabelOf(line)))
    return undefined;
  if (forced && below.indent === 0 && line.indent > 0) return undefined;
  const body = chunkAt(scope.lines, at + 1, below.indent);
  const isSignature = SIGNATURE.test(line.text) && lineCodeness(line) > MAYBE_CODE && !OPENS_A_PHRASE.test(line.text);
  const isLeadIn = line.text.endsWith(":");
  const words = wordCount(line.text);
  const isShortOverDeeper = (other: Line, under: Line | undefined): boolean =>
    under !== undefined && under.indent > other.indent && !endsSentence(other.text) && !markerOf(other);
  const weight = weigh(0, [
    [isEnglish(body), 1.2, "it stands over an indented explanation"],
    [codeness(body) > MAYBE_CODE && !isAddress(below.text) && !endsSentence(body.at(-1)?.text ?? ""), -3],
    [isSignature || (words === 1 && !isLeadIn), 1.4, "it is a name or a signature"],
    [
      isInRun(place, isShortOverDeeper),
      scope.blocks.at(-1)?.kind === "definition" ? 1.4 : 0.6,
      "the entries beside it have the same shape",
    ],
    [hasLeadIn(place), 0.5],
    [!isSignature && hasColumnGap(line.text), -2],
    [!SENTENCE_START.test(below.text), -0.7],
    [words === 1 && isEnglish([line]), -5],
    [markerOf(below) !== undefined, -3.5],
    [below.gap === 0 && !isSignature && !isLeadIn && !stopsShort(line, below, scope), -4],
    [!isSignature && words > 5, -1.6],
    [!isSignature && (endsSentence(line.text) || line.text.endsWith(",")), -2],
    [isLeadIn && !NAME_SIGN.test(line.text), below.gap > 0 ? -3 : -1.2],
    [line.indent < scope.outerMargin && scope.container === "body", -2],
    [!isSignature && words > 1 && below.gap > 0 && scope.container === "body" && !isSetIn(place), -0.7],
    [
      (STATEMENT_HEAD.test(line.text) && !SENTENCE_START.test(below.text)) ||
        (!isSignature && lineCodeness(line) === 1),
      -3,
    ],
    [opensContainer(place), isSignature ? -2 : -6],
  ]);
  return { reading: "term", ...weight, build: () => readOverText(place) };
}

/** `name -- explanation`, with the explanation hanging below. */
export function proposeRunInTerm(place: Place): Proposal | undefined {
  const { scope, at, line, forced } = place;
  const below = scope.lines[at + 1];
  const hangs = below?.gap === 0 && below.indent >= line.indent + INDENT_STEP;
  const continues = scope.blocks.at(-1)?.kind === "definition";
  if (!forced && (opensContainer(place) || (!hangs && below?.gap === 0 && !continues))) return undefined;
  const [opening, term] = RUN_IN_TERM.exec(line.text) ?? [];
  if (
    !opening ||
    !term ||
    OPEN_BRACKET.test(term) ||
    markerOf(line) ||
    noteLabelOf(line) ||
    (REMARK.test(term) && !forced)
  )
    return undefined;
  const isHangingEntry = (other: Line, under: Line | undefined): boolean =>
    RUN_IN_TERM.test(other.text) && (hangs || (under?.gap === 0 && under.indent > other.indent));
  const weight = weigh(-1.5, [
    [hangs, 1, "an explanation hangs from its first words"],
    [isInRun(place, isHangingEntry), 1.8, "the entries beside it have the same shape"],
    [!hangs && below?.gap === 0 && !RUN_IN_TERM.test(below.text), -2],
    [codeness(chunkAt(scope.lines, at, line.indent + 1)) > MAYBE_CODE, -2],
  ]);
  const build = (): Parsed => {
    const isSibling = (other: Line): boolean => RUN_IN_TERM.test(other.text);
    const { children, end } = parseHanging(scope, "definition", { at, line, length: opening.length, isSibling });
    return definition(line, term, children, end);
  };
  return { reading: "term", ...weight, build };
}
