import type { Head } from "../../publish/index-page/entry.js";
import type { Region } from "../../rst/regions.js";
import { fieldsAmong, onOneLine } from "../format.js";
import { withoutInlineSigns, withoutUnseen } from "../shown.js";
import { isTitle, regionsOf } from "./regions.js";
import { Definitions, shownInline } from "./shown-inline.js";

const shownText = (text: string): string =>
  onOneLine(withoutInlineSigns(withoutUnseen(shownInline(text, new Definitions([])))));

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
  const titleAt = regions.findIndex(isTitle);
  const title = regions[titleAt];
  const fields = header.length > 0 ? header : fieldListAtTop(regions.slice(titleAt + 1));
  return { heading: title && shownText(title.text), fields: fieldsAmong(fields) };
}
