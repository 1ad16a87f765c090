import { type Diagnostic, diagnostic } from "../diagnostics.js";
import { type Block, type Brackets, type Line, walk } from "../document.js";
import { MOST_DOUBTS } from "../limits.js";
import { Anchors } from "../text/anchors.js";

function doubtOf(brackets: Brackets, proseText: string, anchors: Anchors): Diagnostic {
  const { text, start, line, nth, reading: taken, because } = brackets;
  const cites = taken === "citation";
  const message = `"${text}": or ${cites ? "not a citation" : "a citation"}?`;
  const linesAbove = proseText.slice(0, start).split("\n").length - 1;
  return {
    ...diagnostic("doubt-citation", line + linesAbove, message),
    bracketDoubt: {
      ...anchors.describe(line, line),
      text,
      ...(nth > 1 && { nth }),
      taken,
      runnerUp: cites ? "not-citation" : "citation",
      reason: `read as ${cites ? "a citation" : "a value"} because ${because}`,
    },
  };
}

/** A doubt for each pair of brackets whose sentence allows both a citation and a value. */
export function bracketDoubts(blocks: Block[], lines: Line[]): Diagnostic[] {
  const anchors = new Anchors(lines);
  const doubts: Diagnostic[] = [];
  walk(blocks, (block) => {
    if (!("prose" in block)) return;
    for (const brackets of block.prose.brackets ?? []) {
      if (brackets.isDoubtful && doubts.length < MOST_DOUBTS)
        doubts.push(doubtOf(brackets, block.prose.text, anchors));
    }
  });
  return doubts;
}
