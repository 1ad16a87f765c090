/**
 * Whether the checker of python/peps accepts a header's value, given with its line breaks and
 * without leading space.
 */
export type Verdict = (value: string) => boolean;

const LONGEST_TITLE = 79;
export const DEEPEST_CONTINUATION = 8;
const FIRST_YEAR = 1990;
const SHORT_MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const TOPICS = ["Governance", "Packaging", "Release", "Typing"];
const PEP_NUMBER = /^(?:0|[1-9]\d{0,3})$/;
const DATE = /^(\d\d)-([a-z]{3})-(\d{4})$/i;
const ANY_LINKED_DATE = /^`(.*) <(.*)>`__$/;
const ACCEPTED_NAME = "[\\p{L}\\p{Nl}\\p{No} ',.-]+";
const LOCAL_PART = "[\\w!#$%&'*+/=?^{|}~.-]+";
const MAIL_DOMAIN = "(?:-*[\\p{L}\\p{N}][\\p{L}\\p{N}-]*\\.)*[A-Za-z\\d]+";
const ACCEPTED_PERSON = new RegExp(
  `^${ACCEPTED_NAME}(?:(?<! ) <${LOCAL_PART}(?:@| at )${MAIL_DOMAIN}>)?$`,
  "u",
);
const SHORT_VERSION = /^[123]\.(?:0|[1-9]\d*|x)\.?$/;
const LONG_VERSION = /^[123]\.(?:0|[1-9]\d*)\.[1-9]\d*$/;
const MAILING_LIST = /^[\w-]+@(?:python\.org|googlegroups\.com)$/;
const FORUM = "https://discuss\\.python\\.org/t/";
const ARCHIVE = "https://mail\\.python\\.org/archives/list/[\\w-]+@python\\.org";
const FORUM_THREAD = new RegExp(`^${FORUM}(?:(?!\\d+/)[\\w-]+/)?\\d+/?$`);
const FORUM_POST = new RegExp(`^${FORUM}(?:[\\w-]+/)?\\d+(?:/\\d+)?/?$`);
const OLD_MAIL = /^https:\/\/mail\.python\.org\/pipermail\/[\w-]+\/\d{4}-[A-Za-z]+\/\d+\.html$/;
const MAIL_THREAD = new RegExp(`^${ARCHIVE}/thread/[A-Za-z\\d]+/?$`);
const MAIL_MESSAGE = new RegExp(`^${ARCHIVE}/message/[A-Za-z\\d]+/?(?:#[A-Za-z\\d]+)?$`);
const POSTS = [FORUM_POST, OLD_MAIL, MAIL_THREAD];

const matching =
  (...patterns: RegExp[]): Verdict =>
  (value) =>
    patterns.some((pattern) => pattern.test(value));
/** A list may end in a comma. */
const itemsOf = (line: string): string[] => line.replace(/,$/, "").split(", ");
const person: Verdict = (value) => ACCEPTED_PERSON.test(value.trim());

export const pepNumber = matching(PEP_NUMBER);

export const title: Verdict = (value) => value !== "" && [...value].length <= LONGEST_TITLE;

export const authors: Verdict = (value) =>
  value.split("\n").every((line, at, lines) => {
    const isContinued = at === lines.length - 1 || line.endsWith(",");
    return isContinued && line.search(/\S/) <= DEEPEST_CONTINUATION && itemsOf(line).every(person);
  });

export const sponsor = person;

export const delegates: Verdict = (value) => value === "" || itemsOf(value).every(person);

export const discussionPlace: Verdict = (value) =>
  value === "Pending" || matching(MAILING_LIST, FORUM_THREAD, OLD_MAIL, MAIL_THREAD)(value);

export const topics: Verdict = (value) =>
  value !== "" && TOPICS.filter((topic) => value.split(", ").includes(topic)).join(", ") === value;

export const pepNumbers: Verdict = (value) => itemsOf(value).every(pepNumber);

/**
 * The checker also rejects a date in the future. That needs a clock, which would make a result
 * change by itself.
 */
export const date: Verdict = (value) => {
  const [, day, name = "", year] = DATE.exec(value) ?? [];
  const month = SHORT_MONTHS.indexOf(name.toLowerCase());
  return (
    Number(year) >= FIRST_YEAR &&
    new Date(Date.UTC(Number(year), month, Number(day))).getUTCMonth() === month
  );
};

/** The checker reads no further than the first version of two parts. */
export const versions: Verdict = (value) => {
  const other = value.split(", ").find((version) => !LONG_VERSION.test(version));
  return other === undefined || SHORT_VERSION.test(other);
};

function linkedDate(value: string, ...links: RegExp[]): boolean {
  const [, shown, url = ""] = ANY_LINKED_DATE.exec(value) ?? [];
  return shown !== undefined && date(shown) && matching(...links)(url);
}

export const postHistory: Verdict = (value) =>
  value === "" ||
  value === "Pending" ||
  value
    .split("\n")
    .flatMap((line) => itemsOf(line.trimStart()))
    .every((post) => date(post) || linkedDate(post, ...POSTS));

export const resolution: Verdict = (value) =>
  matching(...POSTS, MAIL_MESSAGE)(value) || linkedDate(value, ...POSTS, MAIL_MESSAGE);
