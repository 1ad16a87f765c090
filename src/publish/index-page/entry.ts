import type { Field } from "../../document.js";
import { fieldValue } from "../../read/header.js";
import { stemOf } from "../../text/file-names.js";
import { numberIn } from "../archive.js";
import { identityOf, LEADING_ZEROS, SERIES_NUMBER } from "../identity.js";
import { withoutAddresses } from "./authors.js";

/** The top of a finished page, as it shows, with no markup. */
export interface Head {
  /** Its first title. Below an RFC 822 header, that is only the title of a section. */
  heading: string | undefined;
  /** The fields of a header, or those that show below the title. */
  fields: Field[];
}

/** A page in the index. */
export interface Entry {
  /** Its path below the index, with slashes. */
  path: string;
  /** "PEP", "EEP" or "Proposal". It is empty if the number is. */
  series: string;
  number: string;
  /** The words of its title, without the number. */
  title: string | undefined;
  status: string;
  author: string;
  hasHeading: boolean;
}

/** "PEP 8 – Style Guide", "Proposal 114 – Storage", or only the first half. */
const NUMBERED_TITLE = new RegExp(`^([A-Z]{2,5}|Proposal) (${SERIES_NUMBER})(?: – (.+))?$`);
const UNNAMED_SERIES = "Proposal";

type Naming = Pick<Entry, "series" | "number" | "title">;

export function isNumberedTitle(title: string): boolean {
  return NUMBERED_TITLE.test(title);
}

function namingOf({ heading, fields }: Head, fileName: string): Naming {
  const titleField = fieldValue(fields, "Title");
  const { series = UNNAMED_SERIES, number, field } = identityOf(fields, fileName);
  const hasHeader = titleField !== undefined || field !== undefined;
  if (hasHeader) return { series, number: number ?? "", title: titleField || undefined };
  const numbered = NUMBERED_TITLE.exec(heading ?? "");
  if (numbered) return { series: numbered[1] ?? "", number: numbered[2] ?? "", title: numbered[3] };
  const named = numberIn(fileName);
  // A document that had no title was given the name of its file.
  const title = heading === stemOf(fileName) ? undefined : heading;
  return { series, number: named?.prefix === "" ? named.digits : "", title };
}

export function entryOf(path: string, head: Head): Entry {
  const { series, number, title } = namingOf(head, path.slice(path.lastIndexOf("/") + 1));
  const value = (name: string): string | undefined => fieldValue(head.fields, name);
  return {
    path,
    series: number && series,
    number: number.replace(LEADING_ZEROS, ""),
    title,
    status: value("Status") ?? "",
    author: withoutAddresses(value("Author") ?? value("Authors") ?? ""),
    hasHeading: head.heading !== undefined,
  };
}

export function titleOrName({ title, path }: Entry): string {
  return title ?? stemOf(path);
}

/** The title with its number, as the page has it. */
export function fullTitle(entry: Entry): string {
  const words = titleOrName(entry);
  return entry.number ? `${entry.series} ${entry.number} – ${words}` : words;
}
