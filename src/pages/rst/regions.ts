import type { Region } from "../../rst/regions.js";
import { scan } from "../../rst/scan.js";
import { linesBetween } from "../format.js";

const LINE_END = /\r\n?|\n/;
const LEADING_TABS = /^\t+/gm;
const TAB_WIDTH = 8;

export function regionsOf(text: string): Region[] {
  const spaced = text.replace(LEADING_TABS, (tabs) => " ".repeat(tabs.length * TAB_WIDTH));
  return scan(spaced.replaceAll("\t", " ").split(LINE_END));
}

/** The numbers of the lines that regions of this kind take up. */
export function linesOfKind(text: string, kind: Region["kind"]): number[] {
  return regionsOf(text)
    .filter((region) => region.kind === kind)
    .flatMap(({ line, endLine }) => linesBetween(line, endLine));
}
