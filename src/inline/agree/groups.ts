// The members of a series, or of a column, are marked alike.
import { isKeyword, TRUTH_VALUES } from "../lexicon.js";
import { isProperName } from "../names.js";
import type { Rule } from "../rules/rule.js";
import { asCode, isCode, type Unit } from "../units.js";
import type { Vocabulary } from "../vocabulary.js";
import { type Shape, wordShapeOf } from "../word-shape.js";

export interface Group {
  members: Unit[];
  vocabulary: Vocabulary;
  /** Whether a plain member is a name, going by how many of the others are code. */
  followsOthers(member: Unit, at: number, marked: number): boolean;
}

interface Member {
  unit: Unit;
  at: number;
  group: Group;
  /** The members that are code already, and their families. */
  marked: Unit[];
  families: Set<string | undefined>;
}

const FAMILIES: Partial<Record<Shape, string>> = {
  capitals: "capitals",
  constant: "capitals",
  indexed: "indexed",
  humped: "humped",
  prefixed: "humped",
  exception: "humped",
  flag: "flag",
  operator: "operator",
  sign: "operator",
};
/** "/q", "%%", "$1", "{0}" */
const WITH_SIGIL = /^(?:\/\w+|[%$]\S+|\{\w*\})$/;

/** Words of one family look alike. */
function familyOf({ text }: Unit): string | undefined {
  if (WITH_SIGIL.test(text)) return text.charAt(0);
  const shape = wordShapeOf(text);
  if (shape !== "built-in") return FAMILIES[shape];
  return TRUTH_VALUES.includes(text) ? "truth" : "capitals";
}

function isAmongQuoted({ unit, group, marked }: Member): boolean {
  if (!unit.isQuoted) return false;
  if (marked.some(({ isQuoted }) => isQuoted)) return true;
  const quoted = isKeyword(unit.text) ? group.members.filter(({ isQuoted }) => isQuoted) : [];
  return quoted.length > 1 && quoted.every(({ text }) => isKeyword(text));
}

export const GROUP_RULES: Rule<Member>[] = [
  {
    name: "quoted, as code beside it is",
    example: 'It is «"pot_size"» or «"lid"» now.',
    holds: isAmongQuoted,
  },
  {
    name: "shaped as code beside it is",
    example: "It takes «BOIL_HARD» or «SIMMER» now.",
    holds: ({ unit, families }) => families.size > 0 && families.has(familyOf(unit)),
  },
  {
    name: "most of its series or column is code",
    example: "We have «tea_io», «lid» and «tea_x».",
    holds: ({ unit, at, group, marked }) =>
      marked.length > 0 && group.followsOthers(unit, at, marked.length),
  },
];

/** Marks the plain members that agree with the others, and gives them. */
export function markGroup(group: Group): Unit[] {
  const marked = group.members.filter(isCode);
  const families = new Set(marked.flatMap((unit) => familyOf(unit) ?? []));
  return group.members.flatMap((unit, at) => {
    if (unit.inlines || isProperName(unit.text, group.vocabulary)) return [];
    const rule = GROUP_RULES.find(({ holds }) => holds({ unit, at, group, marked, families }));
    return rule ? asCode(unit, rule.name) : [];
  });
}
