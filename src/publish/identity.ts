import type { Field } from "../document.js";
import { fieldValue } from "../read/header.js";
import { numberIn } from "./archive.js";

/** A document's place in its series. */
export interface Identity {
  /** "PEP" or "EEP", from the field that has the number. Proposals with no such field have none. */
  series: string | undefined;
  /** As it was typed. A draft may have "XXX". */
  number: string | undefined;
  /** The field that gave both. */
  field: Field | undefined;
}

const SERIES_FIELD = /^[A-Z]{2,5}$/;
/** "8", or for a draft "XXX", "2xx" or "TBD". */
export const SERIES_NUMBER = "[\\dXx?]+|TBD|tbd";
const ONLY_SERIES_NUMBER = new RegExp(`^(?:${SERIES_NUMBER})$`);
export const LEADING_ZEROS = /^0+(?=\d)/;

function givesNumber(field: Field): boolean {
  return SERIES_FIELD.test(field.name) && ONLY_SERIES_NUMBER.test(field.lines.join("").trim());
}

/** From a field such as "PEP: 8"; else from "Filename: 114-storage.txt", or the file's name. */
export function identityOf(header: Field[], fileName: string | undefined): Identity {
  const [first] = header;
  const field = header.find((each) => givesNumber(each) && (each === first || each.name === "PEP"));
  if (field) return { series: field.name, number: field.lines.join("").trim(), field };
  const numbered = header.length > 0 && numberIn(fieldValue(header, "Filename") ?? fileName ?? "");
  const isProposal = numbered && numbered.prefix === "";
  const number = isProposal ? numbered.digits.replace(LEADING_ZEROS, "") : undefined;
  return { series: undefined, number, field: undefined };
}
