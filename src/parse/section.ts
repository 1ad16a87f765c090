import { type Line, prose, spanOf } from "../document.js";
import { joinText } from "./layout.js";
import { measureMargin } from "./measure.js";
import type { Heading } from "./outline.js";
import type { Parsed, Place, Proposal } from "./scope.js";

const NOTES_TITLE = /\b(?:references?|(?:foot|end)?notes|bibliography|citations|links)\b/i;
const FINAL_COLON = /(?<!:) ?:$/;
/** A full stop after a word; not the end of an ellipsis or an abbreviation. */
const FINAL_STOP = /(?<=[^\s.]{2}[\w)"'])(?<!\betc)\.$/;

export interface TypedTitle {
  /** The lines that hold its words. */
  words: Line[];
  /** The index of the line after it and any underline. */
  end: number;
  heading: Heading;
}

function openSection({ scope, at, line, level: wanted }: Place, { words, end, heading }: TypedTitle): Parsed {
  const { context, lines } = scope;
  const typed = joinText(words, " ");
  const text = typed.replace(FINAL_COLON, "").replace(FINAL_STOP, "") || typed;
  const level = context.outline.enter(heading, wanted);
  context.inNotesSection = NOTES_TITLE.test(text) && !/implementation/i.test(text);
  scope.margin = measureMargin(scope, end, line.indent);
  if (line.indent === 0 || scope.margin < scope.outerMargin) scope.outerMargin = scope.margin;
  return { end, blocks: [{ kind: "title", level, prose: prose(text), ...spanOf(lines.slice(at, end)) }] };
}

/** The proposal to begin a section here, which also measures the margin of its text. */
export function proposeSection(place: Place, title: TypedTitle, weight: Pick<Proposal, "score" | "reason">): Proposal {
  const level = place.scope.context.outline.levelOf(title.heading);
  return { reading: "title", ...weight, level, build: () => openSection(place, title) };
}
