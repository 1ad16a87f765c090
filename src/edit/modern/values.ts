/**
 * Each function gives the items of a header value in today's form, or nothing if it cannot be sure
 * of them.
 */
export type Normaliser = (value: string) => string[] | undefined;

const MONTHS =
  "January February March April May June July August September October November December".split(
    " ",
  );
const DATE_FORMS = [
  /^(?<day>\d{1,2})(?:st|nd|rd|th)?[-/ ](?<month>[a-z]{3,})\.?[-/, ]+(?<year>\d{4})$/i,
  /^(?<month>[a-z]{3,})\.?[-/ ](?<day>\d{1,2})(?:st|nd|rd|th)?[-/, ]+(?<year>\d{4})$/i,
  /^(?<year>\d{4})[-/.](?<month>\d{1,2}|[a-z]{3,})[-/.](?<day>\d{1,2})$/i,
];
const NUMERIC_DATE = /^(\d{1,2})[-/.](\d{1,2})[-/.](\d{4})$/;
/** Dates part at a comma or a space after a year; the comma of "May 5, 2006" is before it. */
const BETWEEN_DATES =
  /(?<=\d{4}|`__|\d{4}-\d\d-\d\d)(?:\s*[,;]\s*(?:and )?|\s+and\s+|\s+(?=[\w`]))/;
const LINKED_DATE = /^`(.+) <(https:\S+)>`__$/;
const LIST_SEPARATOR = /\s*(?:[,/;&]|\band\b)\s*(?:and )?|\s+/;
const PEP_PREFIX = /\bPEPs?[ -]?/gi;
const VERSION = /^\d\.(?:\d{1,2}(?:\.\d{1,2})?|x)$/;
const LIST_ADDRESS = /^(?:[^<>@]*<|mailto:)?([\w.+-]+@[\w.-]+)>?$/;
const PLAIN_HTTP = /^http:/;

function every(
  items: string[],
  normalise: (item: string) => string | undefined,
): string[] | undefined {
  const results = items.filter(Boolean).map(normalise);
  return results.every((item) => item !== undefined) ? results : undefined;
}

function dateParts(text: string): Record<string, string | undefined> | undefined {
  const [, first = "", second = "", year] = NUMERIC_DATE.exec(text) ?? [];
  if (!year) return DATE_FORMS.map((form) => form.exec(text)?.groups).find(Boolean);
  if (Number(first) > 12 || Number(first) === Number(second))
    return { day: first, month: second, year };
  return Number(second) > 12 ? { day: second, month: first, year } : undefined;
}

function date(text: string): string | undefined {
  const { day = "", month = "", year } = dateParts(text) ?? {};
  const index = /^\d/.test(month)
    ? Number(month) - 1
    : MONTHS.findIndex((name) => name.toLowerCase().startsWith(month.toLowerCase()));
  const exists = new Date(Date.UTC(Number(year), index, Number(day))).getUTCMonth() === index;
  return year && exists
    ? `${day.padStart(2, "0")}-${MONTHS[index]?.slice(0, 3)}-${year}`
    : undefined;
}

function linkedDate(text: string): string | undefined {
  const [, shown, url] = LINKED_DATE.exec(text) ?? [];
  const normal = date(shown ?? text);
  return normal && url ? `\`${normal} <${url}>\`__` : normal;
}

export const oneDate: Normaliser = (value) => every([value], date);

export const dates: Normaliser = (value) => every(value.split(BETWEEN_DATES), linkedDate);

export const versions: Normaliser = (value) =>
  every(value.replace(/\bPython /g, "").split(LIST_SEPARATOR), (item) =>
    VERSION.test(item) ? item : undefined,
  );

export const pepNumbers: Normaliser = (value) =>
  every(value.replace(PEP_PREFIX, "").split(LIST_SEPARATOR), (item) =>
    /^\d+$/.test(item) ? String(Number(item)) : undefined,
  );

export const anyText: Normaliser = (value) => [value];

export const secureLink: Normaliser = (value) => [value.replace(PLAIN_HTTP, "https:")];

export const discussionPlace: Normaliser = (value) =>
  secureLink(LIST_ADDRESS.exec(value)?.[1] ?? value);

export const topics: Normaliser = (value) => {
  const typed = value.split(LIST_SEPARATOR).filter(Boolean);
  return [
    ...new Set(typed.map((topic) => topic.charAt(0).toUpperCase() + topic.slice(1).toLowerCase())),
  ].sort();
};

export function oneOf(allowed: string[], renamed: Record<string, string> = {}): Normaliser {
  const spellings = new Map(
    [...allowed.map((word) => [word, word]), ...Object.entries(renamed)].map(([from = "", to]) => [
      from.toLowerCase(),
      to,
    ]),
  );
  return (value) => every([value], (item) => spellings.get(item.toLowerCase()));
}
