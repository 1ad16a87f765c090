import { checkNesting, MAX_NESTING } from "../limits.js";
import type { Measured } from "../measure/line.js";
import { isDeeper } from "../measure/passage.js";

/** A title and its body are two steps of indentation, and no nesting. */
const FREE_STEPS = 2;

const opensBlock = (line: Measured): boolean =>
  line.marker !== undefined || (line.gap > 0 && !line.isLaidOut);

/** Refuses plainly excessive nesting by indentation alone, before a large file is parsed. */
export function refuseDeepNesting(lines: Measured[]): void {
  const steps: Measured[] = [];
  for (const line of lines) {
    while (steps.length > 0 && !isDeeper(line, steps.at(-1) ?? line)) steps.pop();
    steps.push(line);
    const depth = steps.length - FREE_STEPS;
    if (depth > MAX_NESTING && steps.slice(-MAX_NESTING - 1).every(opensBlock))
      checkNesting(depth, line.number);
  }
}
