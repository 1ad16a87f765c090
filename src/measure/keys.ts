/** A few words that open a line and name what the rest says: the "Lid" of "Lid: keeps heat in". */
export interface Key {
  /** A remark, such as "Q:" or "NOTE:", marks a paragraph and defines nothing. */
  kind: "colon" | "dash" | "date" | "remark";
  name: string;
  /** With the mark and the space that follow the name. */
  length: number;
}

const MONTH = "(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]{0,6}\\.?";
const DAY = "\\d{1,2}(?:st|nd|rd|th)?";
const DATES = [
  `${DAY}[- ]${MONTH}(?:[- ,]+\\d{4})?`, // 1 May 2003
  `${MONTH} +${DAY}(?:,? +\\d{4})?`, // May 1st, 2003
  `${MONTH},? \\d{4}`, // May 2003
  "\\d{4}-\\d\\d-\\d\\d", // 2003-05-01
];
const DATED = new RegExp(`^(${DATES.join("|")})(?::| {2}| -) *`);
const REMARK_WORD =
  /[QA]\d*|Question|Answer|N(?:OTE|ote)s?(?: \w)?|NB|N\.B\.|X{3,}|TODO|W(?:ARNING|arning)|Caveat/;
const OPENING_REMARK = new RegExp(`^(${REMARK_WORD.source})(?::|(?<=^Q\\d+)\\.)(?: +|$)`);
/** Up to five words and an aside in brackets, and then a dash or a colon. */
const NAMED = /^([^\s:(]\S*?(?: [^\s(]\S*?){0,4}?(?: \([^()]+\))?)(?:( +(?:--?|[–—]))| ?:) +(?=\S)/;
/** The first dash of "x - 1 is odd", "D - 45 min - Open the gate" or "size - used: free" is a minus. */
const OPENS_WITH_DIFFERENCE =
  /^(?:[A-Za-z] - (?:\d|\S+ \w+ --? )|\S+ - (?:\d\S* \w+|\S+?)(?: --?|:) )/;
const MAY_HAVE_KEY = /:| [-–—]|\d(?:st|nd|rd|th)? {2}|^\d|^Q\d/;
const VERB = / (?:is|are|was|were|has|have|can|will) /;
export const OPEN_BRACKET = /[[({][^\])}]*$/;

function keyMatching(pattern: RegExp, kind: Key["kind"], text: string): Key | undefined {
  const match = pattern.exec(text);
  return match ? { kind, name: match[1] ?? "", length: match[0].length } : undefined;
}

function namedKey(text: string): Key | undefined {
  const unsigned = OPENS_WITH_DIFFERENCE.test(text) ? text.replace(" - ", " + ") : text;
  const [opening, matched, dash] = NAMED.exec(unsigned) ?? [];
  if (!opening || !matched) return undefined;
  const name = text.slice(0, matched.length);
  const isClause = !name.endsWith(")") && VERB.test(name);
  if (isClause || OPEN_BRACKET.test(name)) return undefined;
  return { kind: dash ? "dash" : "colon", name, length: opening.length };
}

export function keyOf(text: string): Key | undefined {
  if (!MAY_HAVE_KEY.test(text)) return undefined;
  return (
    keyMatching(DATED, "date", text) ??
    keyMatching(OPENING_REMARK, "remark", text) ??
    namedKey(text)
  );
}
