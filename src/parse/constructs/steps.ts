import { type Item, spanOf, withLabel } from "../../document.js";
import { isNumber } from "../../text/labels.js";
import { type Parsed, type Proposal, propose } from "../proposal.js";
import { type Place, placeAt } from "../scope.js";
import { hangingEnd, readHanging } from "./hanging.js";
import { listOf } from "./list.js";
import { isCitedOrAmongNotes } from "./note.js";

function readStep(place: Place): [item: Item, end: number] {
  const { scope, at, line } = place;
  const length = line.note?.length ?? 0;
  const label = line.text.slice(0, length).trimEnd();
  const end = hangingEnd(place, length);
  const span = spanOf(scope.lines.slice(at, end));
  const children = withLabel(label, readHanging(place, "entry", length, end), line.number);
  return [{ marker: "", tight: line.gap === 0, children, ...span }, end];
}

/** Entries numbered "[1]", "[2]" that are no notes. They keep their numbers, in a list. */
export function proposeSteps(place: Place): Proposal | undefined {
  const { scope, line, run } = place;
  if (!isNumber(line.note?.label ?? "") || !place.hasSiblings || place.opensContainer)
    return undefined;
  if (isCitedOrAmongNotes(place)) return undefined;
  const build = (): Parsed => {
    const items: Item[] = [];
    let at = place.at;
    const isNext = (): boolean =>
      scope.runs[at] === run && !scope.context.answerAt(scope.lines[at] ?? line);
    while (at === place.at || isNext()) {
      const [item, end] = readStep(placeAt(scope, at));
      items.push(item);
      at = end;
    }
    return [[listOf(items)], at];
  };
  return propose("list", build, 0, [
    [4, "each entry begins with a number in brackets", line.codeness < 0.25],
  ]);
}
