import { asPattern } from "./matches.js";

export const PAGE_SUFFIXES = [".rst", ".md"];
/** Those that a document has before and after its migration. */
export const DOCUMENT_SUFFIXES = [".txt", ...PAGE_SUFFIXES];
const DOCUMENT_SUFFIX = new RegExp(`(?<=.)(?:${DOCUMENT_SUFFIXES.map(asPattern).join("|")})$`, "i");

/** `pep.txt`, `pep.TXT` and `pep.md` give `pep`. Any other name keeps all that it has. */
export function stemOf(name: string): string {
  return name.replace(DOCUMENT_SUFFIX, "");
}
