import type { Head } from "../../publish/index-page/entry.js";
import type { Region } from "../../rst/regions.js";
import { type MarkupSpan, unescaped, withSpansShown } from "../../rst/spans.js";
import { fieldsAmong, onOneLine } from "../format.js";
import { regionsOf } from "./regions.js";

/** The end of "words <target>", in a role or a link. */
const FINAL_TARGET = /(?<=\S)\s<[^<>]*>$/;
const NUMBERED_ROLES = ["pep", "rfc"];

function shownSpan({ kind, inner, role = "" }: MarkupSpan): string {
  if (kind === "literal" || kind === "unclosed") return inner;
  if (kind === "citation") return `[${inner}]`;
  if (kind !== "role" && kind !== "link") return unescaped(inner);
  const isBareNumber = NUMBERED_ROLES.includes(role) && !FINAL_TARGET.test(inner);
  return isBareNumber
    ? `${role.toUpperCase()} ${inner}`
    : unescaped(inner.replace(FINAL_TARGET, ""));
}

const shownText = (text: string): string => onOneLine(withSpansShown(text, shownSpan));

/** The entries of the field list that these regions open with, each as ":Name: value". */
function fieldListAtTop(regions: Region[]): string[] {
  const entries: string[] = [];
  for (const { kind, column, text } of regions) {
    if (column === 0 && kind !== "other") break;
    if (column === 0) entries.push(`${text.trim()} `);
    else if (entries.length > 0) entries.push(`${entries.pop()} ${shownText(text)}`);
  }
  return entries;
}

export function headOf(text: string): Head {
  const regions = regionsOf(text);
  const header = regions.filter(({ kind }) => kind === "field").map(({ text }) => shownText(text));
  const titleAt = regions.findIndex(({ kind }) => kind === "title");
  const title = regions[titleAt];
  const fields = header.length > 0 ? header : fieldListAtTop(regions.slice(titleAt + 1));
  return { heading: title && shownText(title.text), fields: fieldsAmong(fields) };
}
