import { type Diagnostic, diagnostic } from "../../diagnostics.js";
import type { Draft, Edit } from "../../rst/draft.js";

/** For each number that an auto-numbered note shows, the label by which to cite it. */
export function autoNumbers(draft: Draft): [string, string][] {
  return [...draft.autoNumbered()].map(([number, { label }]) => [
    number,
    label === "#" ? number : label,
  ]);
}

/**
 * A note that is cited by number must keep that number. `[3]_` of a `[#name]` note takes the name,
 * and `[#]` notes get their numbers written out, unless `[#]_` citations count on their order.
 */
export function pinNumbers(draft: Draft, diagnostics: Diagnostic[]): Edit[] {
  const citations = draft.citations();
  const numbered = [...draft.autoNumbered()];
  const pinsAll =
    !citations.has("") &&
    numbered.some(([number, { label }]) => label === "#" && citations.has(number));
  const edits = numbered.flatMap(([number, { label, marker }]): Edit[] => {
    if (label !== "#") {
      const citings = citations.get(number) ?? [];
      return citings.map(({ run, span }) => ({
        start: run.offset + span.start,
        end: run.offset + span.end,
        text: `[${label}]_`,
        removes: "label",
      }));
    }
    const start = draft.offsetOf(marker) + marker.text.indexOf("#");
    return pinsAll ? [{ start, end: start + 1, text: number }] : [];
  });
  for (const { start } of edits)
    diagnostics.push(
      diagnostic("mended", draft.originAt(start), "an auto-numbered note was cited by its number"),
    );
  return edits;
}
