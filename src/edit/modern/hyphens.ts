import type { Draft, Edit } from "../../rst/draft.js";
import { withoutBackticked } from "../../rst/spans.js";
import { JOINER } from "../../text/suspended.js";

/** The "pre-" of "pre- or post-" at a line's end: the break, the joining word, the gap after. */
const SUSPENDED = new RegExp(`(?<=[a-z]-)( *\\n *)(\\(?${JOINER},?)\\s+`, "g");

/** sphinx-lint takes a hyphen that ends a line for a broken word, so the next word moves up. */
export function closeSuspendedHyphens({ prose }: Draft): Edit[] {
  return prose
    .filter(({ text }) => text.includes("-\n"))
    .flatMap(({ text, offset }) =>
      [...withoutBackticked(text).matchAll(SUSPENDED)].map(
        ({ 0: whole, 1: lineBreak, 2: word, index }) => ({
          start: offset + index,
          end: offset + index + whole.length,
          text: ` ${word}${lineBreak}`,
        }),
      ),
    );
}
