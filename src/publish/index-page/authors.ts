/** A word that stands for a mark, to fool a harvester: " at ", "(at)", " [at] ". */
const spelled = (word: string): string => ` ${word} | ?[(\\[]${word}[)\\]] ?`;
const AT = `(?:@|${spelled("at")})`;
const DOT = `(?:\\.|${spelled("dot")})`;
const USER = `[\\w+'-]{1,64}(?:${DOT}[\\w+'-]{1,64}){0,8}`;
/** The host needs no dot after a sure "at", as "(at)" is. "Ann at home" is no address. */
const MAIL_HOST = `(?:(?<! at )[\\w-]{1,63}|[\\w-]{1,63}(?:${DOT}[\\w-]{1,63}){1,8})`;
/** "ann@example.org", "ann at example.org" or "ann(at)example(dot)org". */
const AUTHORS_MAIL = `(?:mailto:)?${USER}${AT}${MAIL_HOST}`;
/** "ann@example.org (Ann Lee)" */
const ADDRESS_THEN_NAME = new RegExp(
  `(?<=^|[,;] ?|\\) | and )<?${AUTHORS_MAIL}>? \\(([^()]+)\\)`,
  "g",
);
/** "Ann Lee <ann@example.org>" */
const ADDRESS_AFTER_NAME = new RegExp(
  `(?<=[^\\s,;]) ?[<(\\[]${AUTHORS_MAIL}[>)\\]]( (?=\\p{Lu}))?`,
  "gu",
);
/** An address may be all that parted two people. */
const NEXT_PERSON = /^ (?!and |& )/;
const FINAL_COMMA = / ?[,;]$/;

/** The names in a field of authors. An address stays only if it has no name with it. */
export function withoutAddresses(authors: string): string {
  return authors
    .replace(ADDRESS_THEN_NAME, (whole: string, name: string, at: number) =>
      NEXT_PERSON.test(authors.slice(at + whole.length)) ? `${name},` : name,
    )
    .replace(ADDRESS_AFTER_NAME, (_, beforeNextName?: string) => (beforeNextName ? ", " : ""))
    .replace(FINAL_COMMA, "");
}
