import { isCommonWord } from "../../text/english.js";
import type { Normaliser } from "./values.js";

const BETWEEN_PEOPLE =
  /\s*(?:[,;](?!\s*(?:Jr|Sr|II|III)\b)\s*(?:and )?|(?<=>)\s+(?!and\s)(?=\p{L}))\s*(?![^(]*\))/u;
const CONJUNCTION = /\s(?:and|&)\s(?![^(]*\))/;
const TYPED_MAIL = "[\\w.+'-]+(?:@| at )[\\w-]+(?:\\.[\\w-]+)+";
const TYPED_NAME = "\\p{L}[\\p{L}\\p{M} ',.’-]*";
const PERSON_FORMS = [
  new RegExp(`^"?(?<name>${TYPED_NAME}?)"?(?: ?[<(](?<address>${TYPED_MAIL})[>)])?$`, "u"),
  new RegExp(`^<?(?<address>${TYPED_MAIL})>? \\((?<name>${TYPED_NAME})\\)$`, "u"),
];
const SPELT_ADDRESS = / at \S+\.\w/;
/** As in "and others". */
const OTHERS = /^[a-z ]+$/;
const FULL_NAME = /^\p{Lu}\S*(?: \S+){0,2} (\p{Lu}\S+)$/u;

function partsOf(entry: string): Record<string, string | undefined> {
  return PERSON_FORMS.map((form) => form.exec(entry)?.groups).find(Boolean) ?? {};
}

function person(entry: string): string | undefined {
  const { name, address } = partsOf(entry);
  if (!name || (!address && SPELT_ADDRESS.test(name))) return undefined;
  return address ? `${name.trim()} <${address}>` : name;
}

/**
 * Two capitalised words or more, the last of which is no word of English, as in "Ann Lee" but not
 * "The Tea".
 */
function isFullName(entry: string): boolean {
  const { name = "" } = partsOf(entry);
  const surname = FULL_NAME.exec(name)?.[1];
  return surname !== undefined && !name.startsWith("The ") && !isCommonWord(surname);
}

/** "and" parts two entries only after an address, or between two full names. */
function splitAtConjunctions(entry: string): string[] {
  const sides = entry.split(CONJUNCTION);
  const areAddressed =
    sides.slice(0, -1).every((side) => partsOf(side).address) && !OTHERS.test(sides.at(-1) ?? "");
  return areAddressed || sides.every(isFullName) ? sides : [entry];
}

/**
 * The classic style escapes a leading initial, which docutils would take for the marker of a list.
 */
export const ESCAPED_INITIAL = /^\\(?=\p{L})/u;

export const people: Normaliser = (value) => {
  const entries = value
    .replace(ESCAPED_INITIAL, "")
    .normalize()
    .split(BETWEEN_PEOPLE)
    .filter(Boolean);
  const found = entries.flatMap(splitAtConjunctions).map(person);
  return found.every((item) => item !== undefined) ? found : undefined;
};
