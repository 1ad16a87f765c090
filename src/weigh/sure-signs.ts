// An author's plain signs, which outrank any odds.

import type { Measured } from "../measure/line.js";
import { OPENING_ANGLE } from "../text/addresses.js";
import { PYTHON_PROMPT } from "../text/line-marks.js";
import { textColumnOf } from "./spot.js";

const OPEN_ADDRESS = new RegExp(`${OPENING_ANGLE}[^\\s<>]*$`);
const LONGEST_ADDRESS = 200;
const SHELL_COMMAND = /^[$%] [a-z./]/;

/** For each line: whether it is in a patch, a docstring or a session, or is set in under "::". */
export function signedAsLaidOut(lines: Measured[]): boolean[] {
  let announcedBeyond = Number.POSITIVE_INFINITY;
  let sessionIndent = Number.POSITIVE_INFINITY;
  return lines.map((line, at) => {
    if (line.gap > 0 || line.indent < sessionIndent) sessionIndent = Number.POSITIVE_INFINITY;
    if (PYTHON_PROMPT.test(line.text)) sessionIndent = line.indent;
    if (line.indent > announcedBeyond) return true;
    const isFenced = line.isFenced || lines[at + 1]?.isFenced === true;
    const isSigned = isFenced || line.indent >= sessionIndent;
    const isCommand = SHELL_COMMAND.test(line.text) && line.littleWords === 0 && !line.endsSentence;
    const announces =
      !isSigned && line.text.endsWith("::") && (line.codeness < 0 || line.text === "::");
    announcedBeyond = announces ? textColumnOf(line) : Number.POSITIVE_INFINITY;
    return isSigned || isCommand;
  });
}

/** The line above has opened an address in angle brackets, and not closed it. */
export function signedAsRunningOn(above: Measured | undefined): boolean {
  return above !== undefined && OPEN_ADDRESS.test(above.text.slice(-LONGEST_ADDRESS));
}
