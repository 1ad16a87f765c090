import { isNumber, labelKey } from "../../labels.js";
import { CODE } from "../../measure/codeness.js";
import { rest } from "../../measure/line.js";
import { weigh } from "../evidence.js";
import { opensContainer, type Parsed, type Place, type Proposal } from "../scope.js";
import { hangingEnd, readHanging } from "./hanging.js";

const BYTE = /^0[\dx]/;

/** A note may be typed as a numbered item, where the text cites such numbers and no `[n]` answers to them. */
function labelOf({ line, scope }: Place): { label: string; length: number } | undefined {
  const { marker, note } = line;
  const { noteLines, cited, outline } = scope.context;
  if (note || !marker?.count || !isNumber(marker.count) || noteLines.size > 0) return note;
  const isAmongNotes = outline.innermost?.holdsNotes || rest(line, marker.text.length).form === "address";
  const isCited = cited.has(marker.count) || cited.has("1");
  return isAmongNotes && isCited ? { label: marker.count, length: marker.text.length } : undefined;
}

export function proposeNote(place: Place): Proposal | undefined {
  const { scope, line, below, run, forced } = place;
  const opening = run && labelOf(place);
  if (!opening || forced || scope.container === "cell" || (opensContainer(place) && scope.container === "note"))
    return undefined;
  const { noteLines, cited, outline } = scope.context;
  const { label, length } = opening;
  const text = line.text.slice(length);
  const hangs = below !== undefined && below.indent > line.indent;
  if (!text && !hangs && (below?.gap !== 0 || below.note)) return undefined;
  const isElsewhere = !outline.innermost?.holdsNotes;
  const isCited = cited.has(labelKey(label));
  const weight = weigh(-1.5, [
    [2.5, "it begins with a number in brackets", isNumber(label)],
    [6, "it stands in a section of notes", !isElsewhere],
    [line.note ? 2.5 : 4.5, "the text cites it", isCited],
    [6, "it is typed as reST", line.text.startsWith("..")],
    [1.4, "other notes stand beside it", run.members.length > 1],
    [-4, "a later line has its label", (noteLines.get(labelKey(label)) ?? line.number) !== line.number && !hangs],
    [-4, "it reads like code", isElsewhere && !isCited && line.codeness > CODE],
    [-9, "it is a subscript or a byte", isElsewhere && (text.startsWith("=") || BYTE.test(label))],
    [-3, "nothing stands beside the label", isElsewhere && !text],
  ]);
  const build = (): Parsed => {
    const end = hangingEnd(place, { length, takesFlushLines: true });
    const span = { first: line.number, last: scope.lines[end - 1]?.number ?? line.number };
    return { blocks: [{ kind: "note", label, children: readHanging(place, "note", length, end), ...span }], end };
  };
  // A note is a paragraph with a label; an answer cannot ask for one.
  return { reading: "paragraph", ...weight, build };
}
