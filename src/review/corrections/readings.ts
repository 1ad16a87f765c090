import type { Change } from "../../config/changes.js";
import type { Diagnostic } from "../../diagnostics.js";
import type { Span } from "../../document.js";
import type { Reading } from "../../options.js";
import type { Part } from "../parts.js";
import type { Sheet } from "../sheet.js";
import { type Correction, nameOf } from "./correction.js";
import type { Drafter } from "./drafter.js";

/** These keep the lines that the block has. The others read on from its first line. */
export const KEEPS_EXTENT: Reading[] = ["literal", "quotation", "list", "table"];

export function refusalOf(as: Reading): string {
  const needs = as === "table" ? ", which needs two rows and two clear columns" : "";
  return `This cannot be read as a ${nameOf(as)}${needs}.`;
}

/** Parts that follow one another with no text between become one stretch. */
function stretchesOf(sheet: Sheet, parts: Part[]): Span[] {
  const stretches: Span[] = [];
  for (const { first, last } of parts) {
    const open = stretches.at(-1);
    const between = open && sheet.linesWithin({ first: open.last + 1, last: first - 1 });
    if (open && between?.length === 0) open.last = last;
    else stretches.push({ first, last });
  }
  return stretches;
}

function waysToRead(drafter: Drafter, selected: Part, parts: Part[], as: Reading): Change[][] {
  const { sheet } = drafter;
  const loose = parts.flatMap((part) => drafter.answer(part, { as }));
  const apart = parts.flatMap(({ first, last }) =>
    drafter.whole({ first, last: as === "title" ? first : last }, { as }),
  );
  if (KEEPS_EXTENT.includes(as)) {
    const joined = stretchesOf(sheet, parts).flatMap((span) => drafter.whole(span, { as }));
    return [joined, apart, loose];
  }
  // Only with its lines given does a label in brackets become a term.
  const isLabelled = sheet.linesWithin(selected)[0]?.text.startsWith("[");
  return as === "term" && isLabelled ? [apart, loose] : [loose, apart];
}

/** Gives another reading to some parts, the selected one among them. */
export function readAs(drafter: Drafter, selected: Part, parts: Part[], as: Reading): Correction {
  const first = parts[0]?.first ?? selected.first;
  const stretches = stretchesOf(drafter.sheet, parts);
  const subject = parts.length > 1 ? `${parts.length} blocks` : `Line ${selected.first}`;
  return {
    ...drafter.reshaping(waysToRead(drafter, selected, parts, as), stretches),
    isDone: (after) => [selected.first, first].some((line) => after.partAt(line)?.reading === as),
    done: `${subject}: ${nameOf(as)}`,
    refusal: refusalOf(as),
  };
}

/** Accepts the reading that a doubt was about, which settles its whole run. */
export function keep(drafter: Drafter, part: Part): Correction {
  const doubt = drafter.sheet.doubts.get(part.first)?.doubt;
  const { passage, occurrence, taken } = doubt ?? {};
  const way =
    passage && taken
      ? drafter.give({ passage, occurrence, as: taken })
      : drafter.answer(part, { as: part.reading });
  return {
    ways: [way],
    isDone: () => true,
    done: `Line ${part.first}: kept`,
    refusal: "This cannot be kept.",
  };
}

/** Makes the correction that a doubt offers. */
export function mend(drafter: Drafter, { line, endLine = line, doubt }: Diagnostic): Correction {
  const { sheet } = drafter;
  const way = (doubt?.mend ?? []).flatMap((answer) => drafter.give(answer));
  return {
    ...drafter.reshaping([way], [{ first: line, last: endLine }]),
    isDone: (after) => after.result.text !== sheet.result.text,
    done: `Line ${line}: mended`,
    refusal: "That does not fit here. Choose a reading instead.",
  };
}

/** Takes back the answers for these parts, and the choices of their own words. */
export function reopen(drafter: Drafter, parts: Part[]): Correction {
  const answers = drafter.withdraw(parts.map(({ first }) => first));
  const words = parts.flatMap(({ kind, first, last }) =>
    drafter.withdrawWords({ first, last: kind === "table" ? last : first }),
  );
  return {
    ways: [[...answers, ...words]],
    isDone: () => true,
    done: "The answer was taken back",
    refusal: "There is no answer to take back.",
  };
}
