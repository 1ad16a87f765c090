import { type Diagnostic, diagnostic } from "../diagnostics.js";
import { isNumber } from "../labels.js";
import type { Draft, DraftNote, Edit } from "../rst/draft.js";

/** The auto-numbered notes by the number that docutils gives each: the next that no other note has. */
function numberNotes(draft: Draft): Map<string, DraftNote> {
  const taken = new Set(draft.notes.map((note) => note.label).filter(isNumber));
  const numbered = new Map<string, DraftNote>();
  let number = 1;
  for (const note of draft.notes.filter(({ label }) => label.startsWith("#"))) {
    while (taken.has(String(number))) number++;
    numbered.set(String(number++), note);
  }
  return numbered;
}

/** For each number that an auto-numbered note shows, the label by which to cite it. */
export function autoNumbers(draft: Draft): [string, string][] {
  return [...numberNotes(draft)].map(([number, { label }]) => [number, label === "#" ? number : label]);
}

/**
 * A note that is cited by number must keep that number. `[3]_` of a `[#name]` note takes the name,
 * and `[#]` notes get their numbers written out, unless `[#]_` citations count on their order.
 */
export function pinNumbers(draft: Draft, diagnostics: Diagnostic[]): Edit[] {
  const citations = draft.citations();
  const numbered = [...numberNotes(draft)];
  const pinsAll = !citations.has("") && numbered.some(([number, { label }]) => label === "#" && citations.has(number));
  const edits = numbered.flatMap(([number, { label, marker }]): Edit[] => {
    if (label !== "#") {
      const citings = citations.get(number) ?? [];
      return citings.map(({ run, span }) => ({
        start: run.offset + span.start,
        end: run.offset + span.end,
        text: `[${label}]_`,
        rewords: true,
      }));
    }
    const start = draft.offsetOf(marker) + marker.text.indexOf("#");
    return pinsAll ? [{ start, end: start + 1, text: number, rewords: true }] : [];
  });
  for (const { start } of edits)
    diagnostics.push(diagnostic("mended", draft.originAt(start), "an auto-numbered note was cited by its number"));
  return edits;
}
