import {
  type Block,
  type Field,
  type Masthead,
  prose,
  type ShownField,
  type Title,
} from "../document.js";
import type { PageTitle } from "../options.js";
import { squeeze } from "../text/anchors.js";
import { stemOf } from "../text/file-names.js";
import type { Identity } from "./identity.js";

/** "$Revision$": a keyword that version control never filled in. */
const BARE_KEYWORD = /^\$\w+(?:: *)?\$$/;
const TEXT_SUFFIX = /(?<=\S)\.txt$/i;

function linesOf({ lines }: Field): string[] {
  return lines.map((line) => line.trim()).filter(Boolean);
}

/** A field that tells a reader nothing. */
export function isForTools(field: Field): boolean {
  const value = linesOf(field).join("\n");
  return field.name === "Content-Type" || value === "" || BARE_KEYWORD.test(value);
}

function shownField(field: Field, suffix: string): ShownField[] {
  const { name, first, last } = field;
  const value = linesOf(field).join("\n");
  if (isForTools(field)) return [];
  const text = name === "Filename" ? value.replace(TEXT_SUFFIX, suffix) : value;
  return [{ name, prose: prose(text), first, last }];
}

/** "PEP 8 – Style Guide", "Proposal 114 – Storage", or whichever half there is. */
function titleText({ series = "Proposal", number }: Identity, field: Field | undefined): string {
  const designation = number === undefined ? "" : `${series} ${number}`;
  const words = field ? linesOf(field).join(" ") : "";
  return [designation, words].filter(Boolean).join(" – ");
}

export function documentTitle(text: string, line: number): Title | undefined {
  return text
    ? { kind: "title", level: 0, prose: prose(squeeze(text)), first: line, last: line }
    : undefined;
}

/** The title and the fields of a page. A document with no title at all is called as its file. */
export function mastheadOf(
  header: Field[],
  blocks: Block[],
  identity: Identity,
  file: { name: string | undefined; suffix: string; title: PageTitle | undefined },
): Masthead {
  const titleField = header.find(({ name }) => name === "Title");
  const inTitle = file.title === undefined ? [titleField, identity.field] : [];
  const others = header.filter((field) => !inTitle.includes(field));
  const stem = file.name === undefined ? undefined : stemOf(file.name);
  const inBody = blocks.find(
    (block): block is Title => block.kind === "title" && block.level === 0,
  );
  const text = inBody ? "" : (file.title ?? titleText(identity, titleField)) || (stem ?? "");
  return {
    name: stem ?? inBody?.prose.text ?? text,
    title: documentTitle(text, (titleField ?? header[0] ?? blocks[0])?.first ?? 1),
    fields: others.flatMap((field) => shownField(field, file.suffix)),
  };
}
