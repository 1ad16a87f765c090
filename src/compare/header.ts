// A header may become fields of any form, in any order, and a title. So each field is looked for
// on its own at the top of the page, and only those that are not found are compared in order.
import type { Field } from "../document.js";
import type { PageTitle } from "../options.js";
import { PAGE_SIGN, withoutInlineSigns } from "../pages/shown.js";
import { identityOf, LEADING_ZEROS, SERIES_NUMBER } from "../publish/identity.js";
import { isForTools } from "../publish/masthead.js";
import { fieldValue } from "../read/header.js";
import type { Source } from "../read/index.js";
import { DOCUMENT_SUFFIXES, stemOf } from "../text/file-names.js";
import { isAt } from "../text/matches.js";
import { saysTheSame } from "./changes.js";
import type { Stretch } from "./lined-text.js";
import { pageWithout, type ShownPage } from "./page.js";
import { firstDifference, type Sides } from "./walk.js";
import { wordsIn } from "./words.js";

/** What a page may have for its title, though its source does not say so. */
export interface Names {
  /** That of the source, and that of the page. */
  files: string[];
  /** As configured. */
  title?: PageTitle | undefined;
}

/** Places on the page, and the fields that they show. */
interface Accounted {
  places: Stretch[];
  fields: Field[];
}

/** In characters, beyond twice the length of the header. */
const ROOM_AT_TOP = 2000;
/** A title that the text has this near its top is compared as text. */
const LINES_OF_TITLE = 10;
const FIRST_TITLE = new RegExp(`${PAGE_SIGN.title}[^${PAGE_SIGN.title}]*${PAGE_SIGN.title}`);
/** The end of a block or a line; or the next field of a header that has run together. */
const END_OF_VALUE = new RegExp(`\\s*(?:${PAGE_SIGN.edge}|\\n|$)|\\s+[A-Z][\\w-]*:\\s`, "y");
const DECLARED_TYPE = /\bContent-Type\s*:?\s*text\/[\w-]+(?:; *[\w-]+=[^\s;]+)*/i;
/** "PEP 8 – ", "Proposal 114: " */
const SERIES_AND_NUMBER = new RegExp(
  `^\\s*(?:([A-Za-z]+)[\\s-]+)?(${SERIES_NUMBER})(?:\\s*[-–—:.]+|(?=\\s))`,
);
const NOTHING: Accounted = { places: [], fields: [] };

export const typedValue = ({ lines }: Field): string => lines.join("\n");

function shows(sides: Sides, typed: string, page: Stretch): boolean {
  return saysTheSame(
    { ...sides, source: typed },
    { source: { start: 0, end: typed.length }, page },
  );
}

/** The end of this value on the page, if the page has just that at `start`. */
function endOfValue(sides: Sides, value: string, start: number): number | undefined {
  const last = { source: value.length, page: sides.page.text.length };
  // The walk is stuck where the value runs out, if not before.
  const { page: end } =
    firstDifference({ ...sides, source: value }, { source: 0, page: start }, last) ?? last;
  const isWhole = shows(sides, value, { start, end }) && isAt(END_OF_VALUE, sides.page.text, end);
  return isWhole ? end : undefined;
}

function placesOfField(sides: Sides, field: Field, top: string): Stretch[] {
  const name = new RegExp(`(?<![\\w-])${wordsIn(field.name).join("[-_ ]?")}(?![\\w-])\\s*:?`, "gi");
  const typed = typedValue(field).trim();
  const renamed =
    field.name === "Filename" ? DOCUMENT_SUFFIXES.map((end) => stemOf(typed) + end) : [];
  return [...top.matchAll(name)].flatMap(({ index: start, 0: shown }) =>
    [typed, ...renamed].flatMap((value) => {
      const end = endOfValue(sides, ` ${value}`, start + shown.length);
      return end === undefined ? [] : { start, end };
    }),
  );
}

/** What the page's first title has of the header; or all of it, if it is the name of a file. */
function inTitle(sides: Sides, { header, body }: Source, names: Names, top: string): Accounted {
  const { index: start = 0, 0: shown } = FIRST_TITLE.exec(top) ?? {};
  if (!shown) return NOTHING;
  const whole = { start, end: start + shown.length };
  const words = withoutInlineSigns(shown).trim();
  const isSame = (text: string): boolean => wordsIn(text).join() === wordsIn(words).join();
  const isTyped = body.slice(0, LINES_OF_TITLE).some(({ text }) => isSame(text));
  const standsForHeader = header.length > 0 && top.slice(0, start).trim() === "";
  if (isTyped && !standsForHeader) return NOTHING;
  const title = fieldValue(header, "Title") ?? "";
  const titleFields = header.filter(({ name }) => name === "Title");
  if (shows(sides, title, whole)) return { places: [whole], fields: titleFields };
  const { series, number, field } = identityOf(header, names.files[0]);
  const [designation = "", word = series, digits = ""] = SERIES_AND_NUMBER.exec(shown) ?? [];
  const isOwnNumber = digits.replace(LEADING_ZEROS, "") === number?.replace(LEADING_ZEROS, "");
  if (!isOwnNumber || word !== (series ?? word)) {
    const isName = [...names.files.map(stemOf), names.title].includes(words);
    return isName ? { places: [whole], fields: [] } : NOTHING;
  }
  const numberFields = field ? [field] : [];
  const end = start + designation.length;
  return shows(sides, title, { ...whole, start: end })
    ? { places: [whole], fields: [...numberFields, ...titleFields] }
    : { places: [{ start, end }], fields: numberFields };
}

/** The page without what shows the header, and the fields that it lacks or has changed. */
export function settleHeader(
  sides: Sides,
  source: Source,
  names: Names,
): { page: ShownPage; unsettled: Field[] } {
  const { header } = source;
  const room = header.reduce((sum, field) => sum + 2 * typedValue(field).length, ROOM_AT_TOP);
  const top = sides.page.text.slice(0, room);
  const title = inTitle(sides, source, names, top);
  const places = [...title.places];
  const isFree = ({ start }: Stretch): boolean =>
    !places.some((place) => place.start <= start && start < place.end);
  const unsettled: Field[] = [];
  for (const field of header) {
    const isNeeded = !title.fields.includes(field) && !isForTools(field);
    // A field that need not show is not looked for in the text, where "PEP 8" may be a mention.
    const isField = ({ start, end }: Stretch): boolean =>
      isNeeded || top.slice(start, end).includes(":");
    const place = placesOfField(sides, field, top).filter(isField).find(isFree);
    if (place) places.push(place);
    else if (isNeeded) unsettled.push(field);
  }
  const type = header.length > 0 ? DECLARED_TYPE.exec(top) : null;
  if (type) places.push({ start: type.index, end: type.index + type[0].length });
  return { page: pageWithout(sides.page, places), unsettled };
}
