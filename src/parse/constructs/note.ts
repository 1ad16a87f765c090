import { isNumber, labelKey } from "../../text/labels.js";
import { type Parsed, type Proposal, propose } from "../proposal.js";
import type { Place } from "../scope.js";
import { hangingEnd, readHanging } from "./hanging.js";

const BYTE_OR_ASSIGNMENT = /^\[0[\dx]|^\S+ +=/;
const NUMBERED_ADDRESS = /^\S+ +<?(?:https?|ftp):\S+$/;

export function proposeNote(place: Place): Proposal | undefined {
  const { scope, line, below, run, forced } = place;
  const { noteLines, cited, outline } = scope.context;
  const isAmongNotes = outline.open.at(-1)?.holdsNotes === true;
  const { count = "", text: marker = "" } = line.marker ?? {};
  // A note may be typed as a numbered item, where the text cites such numbers and no `[n]` answers to them.
  const isCitedItem =
    isNumber(count) && !noteLines.has("1") && (cited.has(count) || cited.has("1"));
  const isItemNote = isCitedItem && (isAmongNotes || NUMBERED_ADDRESS.test(line.text));
  const { label, length } = line.note ?? { label: isItemNote ? count : "", length: marker.length };
  const isInner =
    scope.container === "cell" || (place.opensContainer && scope.container === "note");
  const hangs = below !== undefined && below.indent > line.indent;
  const isEmpty =
    length === line.text.length && !hangs && (below?.gap !== 0 || below.note !== undefined);
  if (!label || !run || forced || isInner || isEmpty) return undefined;
  const build = (): Parsed => {
    const end = hangingEnd(place, length);
    const span = { first: line.number, last: scope.lines[end - 1]?.number ?? line.number };
    return [
      [{ kind: "note", label, children: readHanging(place, "note", length, end), ...span }],
      end,
    ];
  };
  // A note is a paragraph with a label; an answer cannot ask for one.
  return propose("paragraph", build, -1.5, [
    [2.5, "it begins with a number in brackets", isNumber(label)],
    [
      6,
      "it stands in a section of notes, or is typed as reST",
      isAmongNotes || line.text.startsWith(".."),
    ],
    [isItemNote ? 6 : 3.5, "the text cites it", cited.has(labelKey(label))],
    [1.4, "other notes stand beside it", place.hasSiblings],
    [
      -5,
      "a later line has its label",
      (noteLines.get(labelKey(label)) ?? line.number) !== line.number && !hangs,
    ],
    [-9, "it is a byte or a subscript", !isAmongNotes && BYTE_OR_ASSIGNMENT.test(line.text)],
  ]);
}
