// How the keys move the selection.
import type { Editor } from "./editor.js";
import { type Stretch, wordsOf } from "./words.js";

type Step = 1 | -1;

/** The next of these lines in one direction. After the last comes the first. */
function nextOf(lines: number[], from: number | undefined, step: Step): number | undefined {
  if (step > 0) return lines.find((line) => line > (from ?? 0)) ?? lines[0];
  return lines.findLast((line) => line < (from ?? Number.POSITIVE_INFINITY)) ?? lines.at(-1);
}

/** Forward it goes through the open doubts, the likeliest first. Backward it goes up the page, to answers too. */
export function moveToDoubt(editor: Editor, step: Step): void {
  const { openDoubts, answeredLines } = editor.sheet;
  const from = editor.part?.first;
  const stops = [...new Set(openDoubts)];
  const all = [...stops, ...answeredLines].sort((a, b) => a - b);
  const nextLikeliest = stops[(stops.indexOf(from ?? 0) + 1) % stops.length];
  const next = step > 0 && stops.length > 0 ? nextLikeliest : nextOf(all, from, step);
  if (next !== undefined) editor.select(next, true);
}

export function moveToBlock(editor: Editor, step: Step): void {
  const next = nextOf([...editor.sheet.parts.keys()], editor.part?.first, step);
  if (next !== undefined) editor.select(next);
}

/** Points at another line of the selected block, at which it could be split. */
export function moveToLine(editor: Editor, step: Step): void {
  const { sheet, part, line } = editor;
  if (!part) return;
  const lines = sheet.linesWithin(part).map(({ number }) => number);
  editor.pointAt(nextOf(lines, line ?? part.first, step));
}

function wordBeside({ page, part, stretch: present }: Editor, step: Step): Stretch | undefined {
  const block = part && page.blockOf(part);
  if (!block) return undefined;
  const proses = block.matches(".prose") ? [block] : block.querySelectorAll<HTMLElement>(".prose");
  const words = [...proses].flatMap(wordsOf);
  const isPresent = ({ prose, start, end }: Stretch): boolean =>
    prose === present?.prose && start < present.end && present.start < end;
  const at = step > 0 ? words.findLastIndex(isPresent) : Math.max(words.findIndex(isPresent), 0);
  return words.at((at + step) % words.length);
}

export function moveToWord(editor: Editor, step: Step): void {
  const next = wordBeside(editor, step);
  if (next) editor.selectWords(next);
}

/** Takes in the next word too, if the same text has one. */
export function widenWord(editor: Editor): void {
  const present = editor.stretch;
  const next = wordBeside(editor, 1);
  if (!next) return;
  const goesOn = present?.prose === next.prose && next.end > present.end;
  editor.selectWords(goesOn ? { ...present, end: next.end } : next);
}
