import { spanOf } from "../../document.js";
import type { Measured } from "../../measure/line.js";
import type { NoteLabel } from "../../measure/markers.js";
import { WINDOW } from "../../measure/passage.js";
import { WEB_SCHEME } from "../../text/addresses.js";
import { isNumber, labelKey } from "../../text/labels.js";
import { type Built, type Construct, DECISIVE, type Evidence, FAIR, STRONG } from "../construct.js";
import { isInNotesSection } from "../outline.js";
import { firstMembers, type Place } from "../place.js";
import { hangingEnd, readHanging } from "./hanging.js";

/** "[0x1F] Lid", "[01] Lid" or "[i] = 3". */
const BYTE_OR_ASSIGNMENT = /^\[0[\dx]|^\S+ +=/;
const NUMBERED_ADDRESS = new RegExp(`^\\S+ +<?(?:${WEB_SCHEME}|www\\.)\\S`);

const isTypedAsRst = ({ text }: Measured): boolean => text.startsWith("..");

function isCited({ scope }: Place, label: string | undefined): boolean {
  return label !== undefined && scope.habits.cited.has(labelKey(label));
}

function isLabelUsedLater({ scope }: Place, { note, number }: Measured): boolean {
  return note !== undefined && scope.habits.noteLines.get(labelKey(note.label)) !== number;
}

/** "Do this:" over "[1] Find a tin", where a later "[1]" is what the text cites. */
function isAnnouncedStep(place: Place): boolean {
  const at = place.run?.members[0] ?? place.at;
  const first = place.lines[at] ?? place.line;
  return place.lines[at - 1]?.ending === "colon" && isLabelUsedLater(place, first);
}

/** A label alone makes no note: it may as well be a tag, or the number of a step. */
export function isCitedOrAmongNotes(place: Place): boolean {
  const { scope, line, outline } = place;
  const label = line.note?.label;
  if (isTypedAsRst(line)) return true;
  if (scope.container === "note") return isCited(place, label) || isNumber(label ?? "");
  if (isInNotesSection(outline)) return true;
  if (BYTE_OR_ASSIGNMENT.test(line.text) || isAnnouncedStep(place)) return false;
  const siblings = firstMembers(place, WINDOW);
  return isCited(place, label) || siblings.some(({ note }) => isCited(place, note?.label));
}

/** A note may be typed "1. text", where the text cites such numbers and no "[1]" answers them. */
function labelOfItem(place: Place): NoteLabel | undefined {
  const { scope, line, outline } = place;
  const label = line.marker?.count;
  if (!line.marker || !label || !isNumber(label)) return undefined;
  if (scope.habits.noteLines.has("1")) return undefined;
  if (!isCited(place, label) && !isCited(place, "1")) return undefined;
  const isLikeNote = isInNotesSection(outline) || NUMBERED_ADDRESS.test(line.text);
  return isLikeNote ? { label, length: line.marker.text.length } : undefined;
}

const hasHangingText = ({ line, below }: Place): boolean =>
  below !== undefined && below.indent > line.indent;

function hasText(place: Place, { length }: NoteLabel): boolean {
  const { line, below } = place;
  return length < line.text.length || hasHangingText(place) || (below?.gap === 0 && !below.note);
}

/** No note stands in a table, beside another's label, or beside a bullet that we have added. */
function couldStand({ scope, at, line, run, isBesideMarker }: Place): boolean {
  if (!run || !(line.note || line.marker?.count) || scope.isInTable) return false;
  const opensDefinition = scope.container === "definition" && at === 0;
  return !opensDefinition && (!isBesideMarker || scope.container === "item");
}

function findLabel(place: Place): NoteLabel | undefined {
  const { note } = place.line;
  if (!note) return labelOfItem(place);
  return hasText(place, note) && isCitedOrAmongNotes(place) ? note : undefined;
}

function buildNote(place: Place, { label, length }: NoteLabel): Built {
  const end = hangingEnd(place, length);
  const children = readHanging(place, "note", length, end);
  const span = spanOf(place.lines.slice(place.at, end));
  return { blocks: [{ kind: "note", label, children, ...span }], end };
}

const hasNumber = (_: Place, { label }: NoteLabel): boolean => isNumber(label);
const isInNotes = ({ line, outline }: Place): boolean =>
  isInNotesSection(outline) ||
  isTypedAsRst(line) ||
  (!line.note && NUMBERED_ADDRESS.test(line.text));
const hasCitedLabel = (place: Place, { label }: NoteLabel): boolean => isCited(place, label);
const isCitation = (place: Place): boolean =>
  isLabelUsedLater(place, place.line) && !hasHangingText(place);

const EVIDENCE: Evidence<NoteLabel>[] = [
  // "[1] On steeping"
  { because: "it begins with a number in brackets", weight: FAIR, holds: hasNumber },
  // "[Brew] On steeping", under "References"
  { because: "it stands among notes, or is typed as reST", weight: DECISIVE, holds: isInNotes },
  // "as the guide [1] says", somewhere else
  { because: "the text cites it", weight: STRONG, holds: hasCitedLabel },
  // "[1] shows that it is so.", with the note "[1]" further down
  { because: "a later line has its label", weight: -STRONG, holds: isCitation },
];

/** A footnote. To a doubt or an answer it is a paragraph, with a label. */
export const note: Construct<NoteLabel> = {
  name: "note",
  reading: "paragraph",
  isVotedOn: true,
  couldStand,
  find: findLabel,
  prior: -FAIR,
  evidence: EVIDENCE,
  build: buildNote,
};
