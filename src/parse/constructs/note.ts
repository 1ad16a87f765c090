import type { Measured } from "../../measure/line.js";
import { WINDOW } from "../../measure/passage.js";
import { isNumber, labelKey } from "../../text/labels.js";
import { type Parsed, type Proposal, propose } from "../proposal.js";
import type { Place } from "../scope.js";
import { hangingEnd, readHanging } from "./hanging.js";

const BYTE_OR_ASSIGNMENT = /^\[0[\dx]|^\S+ +=/;
const NUMBERED_ADDRESS = /^\S+ +<?(?:https?|ftp):\S+$/;

/** A label alone makes no note: it may as well be a tag, or the number of a step. */
export function isCitedOrAmongNotes({ scope, line, run }: Place): boolean {
  const { cited, outline, noteLines } = scope.context;
  const isCited = (other: Measured | undefined): boolean =>
    other?.note !== undefined && cited.has(labelKey(other.note.label));
  if (line.text.startsWith("..")) return true;
  if (scope.container === "note") return isCited(line) || isNumber(line.note?.label ?? "");
  if (outline.open.at(-1)?.holdsNotes) return true;
  if (BYTE_OR_ASSIGNMENT.test(line.text)) return false;
  const members = run?.members.slice(0, WINDOW) ?? [];
  const first = scope.lines[members[0] ?? -1];
  const isRepeated = noteLines.get(labelKey(first?.note?.label ?? "")) !== first?.number;
  if (isRepeated && scope.lines[(members[0] ?? 0) - 1]?.ending === "colon") return false;
  return isCited(line) || members.some((at) => isCited(scope.lines[at]));
}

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
    scope.isInCell ||
    (place.opensContainer && scope.container === "entry") ||
    (place.opensContainer && scope.container === "note");
  const hangs = below !== undefined && below.indent > line.indent;
  const isEmpty =
    length === line.text.length && !hangs && (below?.gap !== 0 || below.note !== undefined);
  if (!label || !run || forced || isInner || isEmpty) return undefined;
  if (!isItemNote && !isCitedOrAmongNotes(place)) return undefined;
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
  ]);
}
