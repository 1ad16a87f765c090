// Addresses on the web, and those for mail. Each pattern that finds one is built from these.

/** Loose: whatever a reader would take for an address. Nothing within one is marked, or linked anew. */
const ANY_SCHEME = "[a-z]{2,8}://";
const LOOSE_OPENING = `\\b(?:${ANY_SCHEME}|www\\.|mailto:|news:)`;
export const LOOSE_ADDRESS = new RegExp(
  `${LOOSE_OPENING}[^\\s<>"]+|(?<![\\w.+-])[\\w.+-]+@[\\w.-]+`,
  "g",
);
const SIGN_OF_ADDRESS = new RegExp(`${LOOSE_OPENING}|[\\w.+-]@[\\w-]+\\.\\w`);
/** The opening of an address in angle brackets, within which it may wrap. */
export const OPENING_ANGLE = `<(?:URL:)? ?(?=${ANY_SCHEME}|[\\w.+\\n-]{1,64}@)`;

export const hasAddress = (text: string): boolean => SIGN_OF_ADDRESS.test(text);

/** The cheap question, before a search. */
export const mayHaveAddress = (text: string): boolean =>
  text.includes("://") || text.includes("@") || text.includes("www.");

/** Strict: what becomes a link. */
export const WEB_SCHEME = "(?:https?|ftp)://";
/** In running text, without the punctuation that ends its sentence. A bracket that it opens is its own. */
export const WEB_ADDRESS = new RegExp(
  `\\b${WEB_SCHEME}[^\\s<>"\`\\0]*(?:[^\\s<>"\`\\0.,;:!?)\\]']|\\)(?<=://\\S{0,500}\\([^\\s()]{0,200}\\)))`,
  "g",
);
export const MAIL_ADDRESS =
  /(?<![\w.+:/@-])[\w.+-]+@[A-Za-z\d][A-Za-z\d-]*(?:\.[A-Za-z\d-]*[A-Za-z\d])+(?![\w@])/;
