// The top of a document that has no header, as the user's settings leave it.
import type { Line } from "../document.js";
import type { Anchor, PageTitle } from "../options.js";
import { Anchors } from "../text/anchors.js";
import { findTitleBlock, linesOf, namedTitleBlock, type TitleBlock } from "./title-block.js";

/**
 * Whether an answer names one of the first lines, and no line of the rest. Only the parser can
 * honour it, so those lines have to stay in the body.
 */
export function isAnswered(first: Line[], text: Line[], answers: Anchor[]): boolean {
  if (answers.length === 0) return false;
  const rest = new Anchors(text.filter((line) => !first.includes(line)));
  const whole = new Anchors(text);
  const isLost = (answer: Anchor): boolean => typeof rest.locate(answer) !== "number";
  return answers.filter(isLost).some((answer) => typeof whole.locate(answer) === "number");
}

export function chooseTitleBlock(
  text: Line[],
  title: PageTitle | undefined,
  answers: Anchor[],
): TitleBlock | undefined {
  if (title === false) return undefined;
  if (title !== undefined) return namedTitleBlock(text, title);
  const block = findTitleBlock(text);
  return block && isAnswered(linesOf(block), text, answers) ? undefined : block;
}
