import { expandTabs } from "../../read/lines.js";
import type { Region } from "../../rst/regions.js";
import { scan } from "../../rst/scan.js";
import { linesBetween } from "../format.js";

const LINE_END = /\r\n?|\n/;

export function regionsOf(text: string): Region[] {
  return scan(
    text.split(LINE_END).map((line) => (line.includes("\t") ? expandTabs(line).trimEnd() : line)),
  );
}

/** docutils warns of an underline that is too short, and takes the title all the same. */
export function isTitle({ kind, column, line, endLine }: Region): boolean {
  return kind === "title" || (kind === "fault" && column === 0 && endLine === line + 2);
}

/** The numbers of the lines that regions of this kind take up. */
export function linesOfKind(text: string, kind: Region["kind"]): number[] {
  return regionsOf(text)
    .filter((region) => region.kind === kind)
    .flatMap(({ line, endLine }) => linesBetween(line, endLine));
}
