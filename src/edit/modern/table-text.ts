import type { Draft, ProseRun } from "../../rst/draft.js";
import { findSpans } from "../../rst/spans.js";
import { displayWidth } from "../../text/width.js";

/** The lines of the last column of each simple table. That column alone may outgrow its border. */
export function lastColumnRuns(draft: Draft): ProseRun[] {
  const tables = draft.regions.filter(
    ({ kind, text }) => kind === "table" && text[0] === "=" && !/::$/m.test(text),
  );
  return tables.flatMap((region) => {
    const column = (draft.lines[region.line]?.trimEnd().lastIndexOf(" ") ?? 0) + 1;
    const runs = draft.lines.slice(region.line, region.endLine).flatMap((line, index) => {
      const text = line.slice(column);
      const isAligned = displayWidth(line.slice(0, column)) === column;
      return isAligned
        ? [
            {
              region,
              offset: draft.startOf(region.line + index) + column,
              text,
              spans: findSpans(text),
            },
          ]
        : [];
    });
    // Markup that runs over a line break cannot be seen from one line.
    return runs.some((run) => run.spans.some((span) => span.kind === "unclosed")) ? [] : runs;
  });
}
