import type { Draft, ProseRun } from "../../rst/draft.js";
import type { Region } from "../../rst/regions.js";
import { findSpans } from "../../rst/spans.js";
import { displayWidth } from "../../text/width.js";

/** A border, or the underline that joins the cells of the row above it. */
const TABLE_BORDER = /^ *(?:-[ -]*|=[ =]*)$/;

/** The lines of a table whose text at `column` belongs to a cell that opens further left. */
function spannedLines(lines: string[], table: Region, column: number): Set<number> {
  const spanned = new Set<number>();
  let isInSpan = false;
  for (let at = table.endLine - 1; at > table.line; at--) {
    const line = lines[at] ?? "";
    if (TABLE_BORDER.test(line)) {
      isInSpan = line.charAt(column - 1).trim() !== "";
      continue;
    }
    if (isInSpan) spanned.add(at);
    const firstCell = line.slice(0, lines[table.line]?.indexOf(" ", table.column));
    if (firstCell.trim() !== "") isInSpan = false;
  }
  return spanned;
}

function lastColumnOf(draft: Draft, region: Region): ProseRun[] {
  const column = (draft.lines[region.line]?.trimEnd().lastIndexOf(" ") ?? 0) + 1;
  const spanned = spannedLines(draft.lines, region, column);
  const runs = draft.lines.slice(region.line, region.endLine).flatMap((line, index) => {
    const at = region.line + index;
    const isAligned = displayWidth(line.slice(0, column)) === column;
    if (!isAligned || spanned.has(at)) return [];
    const text = line.slice(column);
    return { region, offset: draft.startOf(at) + column, text, spans: findSpans(text) };
  });
  // Markup that runs over a line break cannot be seen from one line.
  return runs.some((run) => run.spans.some((span) => span.kind === "unclosed")) ? [] : runs;
}

/** The lines of the last column of each simple table. That column alone may outgrow its border. */
export function lastColumnRuns(draft: Draft): ProseRun[] {
  return draft.regions
    .filter(({ kind, text }) => kind === "table" && text[0] === "=" && !/::$/m.test(text))
    .flatMap((table) => lastColumnOf(draft, table));
}
