import { isKeyword } from "./context.js";
import { isKnownName, isTradeAcronym, NAME } from "./names.js";
import { asCode, isCode, type Unit } from "./units.js";
import type { Vocabulary } from "./vocabulary.js";

const COMMA_OR_SLASH = /^(?:,\s*|\/)$/;
const BEFORE_CONJUNCTION = /^,?\s+$/;
const CONJUNCTIONS = new Set(["and", "or"]);
const CAPITALS = /^[A-Z][A-Z\d_]+$/;
const HUMPED = /^[A-Z]\w*[a-z]\w*[A-Z]\w*$/;
const FLAG = /^--?[a-z]/;
const HAS_LETTER = /[A-Za-z]/;
const OPERATOR = /^[-+*/%<>=!&|^~]{1,3}$/;
const SHAPES = [CAPITALS, HUMPED, FLAG, OPERATOR];

function hasShapeOf(marked: Unit[]): (member: Unit) => boolean {
  const shapes = SHAPES.filter((shape) => marked.some(({ text }) => shape.test(text)));
  return ({ text }) => shapes.some((shape) => shape.test(text)) && !isTradeAcronym(text);
}

/** Marks the members of a series alike. Its first and last may be the edges of longer phrases, and need more proof. */
export function markSeries(members: Unit[], vocabulary: Vocabulary): void {
  const quoted = members.filter(({ isQuoted }) => isQuoted);
  if (quoted.some(isCode) || (quoted.length > 1 && quoted.every(({ text }) => isKeyword(text))))
    quoted.forEach(asCode);
  const marked = members.filter(isCode);
  const isMost = marked.length > 1 && marked.length * 2 >= members.length;
  const hasShape = hasShapeOf(marked);
  members.forEach((member, at) => {
    const { text } = member;
    const isInner = at > 0 && at < members.length - 1;
    const isName = isInner ? isKnownName(text, vocabulary) : vocabulary.defined.has(text);
    if (!member.inlines && (hasShape(member) || (isMost && isName && NAME.test(text))))
      asCode(member);
  });
}

/** The same for the cells of a column, where nothing else stands beside a member. */
export function markColumn(members: Unit[], vocabulary: Vocabulary): void {
  const marked = members.filter(isCode);
  const isMost = marked.length * 2 >= members.length;
  const hasShape = hasShapeOf(marked);
  for (const member of marked.length > 0 ? members : []) {
    const isName = HAS_LETTER.test(member.text) && (isMost || isKnownName(member.text, vocabulary));
    if (!member.inlines && (hasShape(member) || isName)) asCode(member);
  }
}

/** The runs of units that commas, "and" or "or" join: `a, b and c`. */
export function seriesIn(text: string, units: Unit[]): Unit[][] {
  const found: Unit[][] = [];
  let open: Unit[] = [];
  let joint: Unit | undefined;
  for (const unit of units) {
    const gap = text.slice((joint ?? open.at(-1))?.end ?? 0, unit.start);
    if (!joint && !unit.isQuoted && CONJUNCTIONS.has(unit.text) && BEFORE_CONJUNCTION.test(gap)) {
      joint = unit;
      continue;
    }
    if (!(joint ? gap.trim() === "" : COMMA_OR_SLASH.test(gap))) open = [];
    if (open.push(unit) === 2) found.push(open);
    joint = undefined;
  }
  return found;
}
