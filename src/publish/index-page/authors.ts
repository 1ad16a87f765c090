/** "ann@example.org", or "ann at example.org". */
const ADDRESS = "(?:mailto:)?[\\w.+'-]{1,64}(?:@| at )[\\w-]{1,63}(?:\\.[\\w-]{1,63}){1,8}";
/** "ann@example.org (Ann Lee)" */
const ADDRESS_THEN_NAME = new RegExp(`(?<=^|[,;] ?|\\) | and )<?${ADDRESS}>? \\(([^()]+)\\)`, "g");
/** "Ann Lee <ann@example.org>" */
const ADDRESS_AFTER_NAME = new RegExp(`(?<=[^\\s,;]) ?[<(]${ADDRESS}[>)]( (?=\\p{Lu}))?`, "gu");
/** An address may be all that parted two people. */
const NEXT_PERSON = /^ (?!and |& )/;

/** The names in a field of authors. An address stays only if it has no name with it. */
export function withoutAddresses(authors: string): string {
  return authors
    .replace(ADDRESS_THEN_NAME, (whole: string, name: string, at: number) =>
      NEXT_PERSON.test(authors.slice(at + whole.length)) ? `${name},` : name,
    )
    .replace(ADDRESS_AFTER_NAME, (_, beforeNextName?: string) => (beforeNextName ? ", " : ""));
}
