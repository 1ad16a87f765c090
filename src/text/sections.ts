// How documents number, tag and name their sections.

const NUMBER_FORMS = [
  /(?:-?\d{1,2}|x(?=\.[x\d]))(?:\.(?:\d{1,2}|[a-zX]))+/, // 2.1, or x.x in a draft
  /[A-Z](?:\.\d{1,2})+/, // A.1
  /(?:-?\d{1,2}|[A-Z]|[IVX]{2,4})(?=\.)/, // 2. or IV.
  /(?<=Appendix )[A-Z\d]\b/, // the A of "Appendix A"
].map(({ source }) => source);
/** Words must follow the number, except in a bare "Appendix A". */
const SECTION_NUMBER = new RegExp(
  `^(?:§ ?|Appendix )?(${NUMBER_FORMS.join("|")})\\.?:?(?: +(?=\\S)|(?<=Appendix ..?)$)`,
);

/** The parts of the number before the words of a title: "2.1 Lids" has 2 and 1. */
export const sectionNumberOf = (text: string): string[] | undefined =>
  SECTION_NUMBER.exec(text)?.[1]?.split(".");

/** Looser, for a text that is known to be a title or to name one: "Section 2", "3) Lids". */
const NUMBER_OF_TITLE =
  /^(?:§ ?|(?:Section|Appendix) )?((?:\d+|[A-Z])(?:\.\d+)+|\d+(?=[.:)]|$| [A-Z])|[A-Z](?=[.:)]|$)|(?<=x )[A-Z]\b)[.:)]?(?: +|$)/i;

/** The number of a title, in capitals, and the title without it. */
export function splitNumber(title: string): { number: string | undefined; rest: string } {
  const match = NUMBER_OF_TITLE.exec(title);
  return { number: match?.[1]?.toUpperCase(), rest: title.slice(match?.[0].length) };
}

/** The offset of a line's words, after any number. */
export const afterSectionNumber = (text: string): number =>
  SECTION_NUMBER.exec(text)?.[0].length ?? 0;

/** "[LEAF_CHOICE]" or "[Section:LEAF_CHOICE]", by which the text names a section. */
export const SECTION_TAG = /\[(?:[Ss]ection: ?)?([A-Z][A-Z\d_-]+)\]/;
const FINAL_TAG = /\s*\[(?:[Ss]ection: ?)?([A-Za-z][\w:-]*)\]$/;

/** The tag at the end of a title, in any case, and the title without it. */
export function splitTag(title: string): { words: string; tag: string | undefined } {
  const match = FINAL_TAG.exec(title);
  return { words: title.slice(0, match?.index), tag: match?.[1] };
}

const NOTES_TITLE =
  /^(?!.*implementation).*\b(?:references?|(?:foot|end)?notes?(?<!\bnote)|bibliography|citations|sources|links)\b/i;

/** Whether a section with this title may list notes, cited or not. */
export const isTitleOfNotes = (title: string): boolean => NOTES_TITLE.test(title);
