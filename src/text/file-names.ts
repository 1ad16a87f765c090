/** The suffixes that a document has before and after its migration. */
const DOCUMENT_SUFFIX = /(?<=.)\.(?:txt|rst|md)$/i;

/** `pep.txt`, `pep.TXT` and `pep.md` give `pep`. Any other name keeps all that it has. */
export function stemOf(name: string): string {
  return name.replace(DOCUMENT_SUFFIX, "");
}
