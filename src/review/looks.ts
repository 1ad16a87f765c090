// What makes a reader say that two displays are of one kind.
import type { Measured } from "../measure/line.js";
import { isDeeper } from "../measure/passage.js";

export interface Look {
  /** The last words of the lead-in, if it has one: "has the following form:". */
  leadIn: string | undefined;
  /** Prose is indented below it, so it is more of a heading than an example. */
  headsProse: boolean;
  /** One for each line that starts afresh. A line of plain words has none. */
  shapes: (string | undefined)[];
}

const LEAD_IN_WORDS = 4;
/** Displays are alike if each has this share of its lines in shapes that the other has too. */
const LEAST_SHARE = 0.5;

/** What first parts a name from the rest of its line: "=", " -- ", ": ", "(", or a column gap. */
const SEPARATOR = /:*=|(?<= )(?:--?|[–—]|->)(?= )|:(?= )|(?<=\w)\(|(?<![.!?]) {2}/;
const CLOSING_MARK = /[)\]}>;]$/;
const OPENING_MARK = /^[^\p{L}\p{N}]/u;
const OPENING_DIGIT = /^\d/;
const OPENS_WITH_CAPITALS = /^\p{Lu}[\p{Lu}\d_-]+(?: |$)/u;

function openingOf(text: string): string {
  if (OPENING_DIGIT.test(text)) return "number";
  return OPENING_MARK.exec(text)?.[0] ?? "word";
}

/** "LID   Lid state   (1 octet)" is a word, a gap and a closing bracket. */
function shapeOf({ text, form, marker, hasColumnGap, opening }: Measured): string | undefined {
  if (form === "drawing" || form === "rule") return "drawing";
  if (form === "prompt" || form === "address") return form;
  if (marker && !hasColumnGap) return undefined;
  const start = openingOf(text);
  const separator = SEPARATOR.exec(text)?.[0] ?? "";
  const closing = CLOSING_MARK.exec(text)?.[0] ?? "";
  if (separator !== "" || start !== "word") return `${start}|${separator}|${closing}`;
  if (OPENS_WITH_CAPITALS.test(text)) return "capitals";
  // A command is known by its name, but many a sentence opens as another does.
  return opening === "capital" ? undefined : text.split(" ", 1)[0];
}

/** A label such as "Header:", and the rest of a wrapped line, say nothing of a display's kind. */
function tellsKind(line: Measured, above: Measured | undefined): boolean {
  const isLabel = line.ending === "colon" && line.opening === "capital";
  const isWrapped = above !== undefined && !above.isShort && line.indent > above.indent;
  return !isLabel && !(isWrapped && line.gap === 0);
}

function leadInOf(above: Measured | undefined): string | undefined {
  if (above?.ending !== "colon") return undefined;
  return above.text.split(" ").slice(-LEAD_IN_WORDS).join(" ");
}

/** The look of the display that has the lines from the index `from` up to `end`. */
export function lookOf(lines: Measured[], from: number, end: number): Look {
  const own = lines.slice(from, end);
  const [opening] = own;
  return {
    leadIn: opening?.marker ? undefined : leadInOf(lines[from - 1]),
    headsProse: opening !== undefined && isDeeper(lines[end], opening),
    shapes: own.filter((line, at) => tellsKind(line, own[at - 1])).map(shapeOf),
  };
}

function isMostlyIn({ shapes }: Look, other: Look): boolean {
  const known = new Set(other.shapes);
  const shared = shapes.filter((shape) => shape !== undefined && known.has(shape));
  return shared.length > 0 && shared.length >= shapes.length * LEAST_SHARE;
}

export function areAlike(one: Look, other: Look): boolean {
  if (one.headsProse !== other.headsProse) return false;
  const isAnnouncedAlike = one.leadIn !== undefined && one.leadIn === other.leadIn;
  return isAnnouncedAlike || (isMostlyIn(one, other) && isMostlyIn(other, one));
}
