import { type Block, type Item, paragraphOf, prose, spanOf, verbatim } from "../document.js";
import type { Measured } from "../measure/line.js";
import { isDeeper, isWrapped } from "../measure/passage.js";
import type { Reading } from "../options.js";
import { readingsOf } from "./choose.js";
import { readHanging } from "./constructs/hanging.js";
import { listOf } from "./constructs/list.js";
import { bulleted } from "./constructs/parallel.js";
import { placeAt, type Scope } from "./scope.js";

const DASH = /^--? +/;

/** Where the user has said how many lines a block has, its first line stands for them all while the rest is read. */
export function standIn(lines: [Measured, ...Measured[]], reading: Reading): Measured {
  const words = lines.filter(({ form }) => form !== "rule").map(({ text }) => text);
  return reading === "title" && words[0]
    ? { ...lines[0], text: words.join(" "), form: undefined }
    : lines[0];
}

function markedItems(scope: Scope, first: Measured): Item[] {
  const { lines } = scope;
  const starts = lines.flatMap((line, at) =>
    line.marker?.family === first.marker?.family && !isDeeper(line, first) ? at : [],
  );
  return starts.map((at, nth) => {
    const place = placeAt(scope, at);
    const end = starts[nth + 1] ?? lines.length;
    const children = readHanging(place, "item", place.line.marker?.text.length ?? 0, end);
    return {
      marker: place.line.marker?.text ?? "",
      tight: place.line.gap === 0,
      children,
      ...spanOf(lines.slice(at, end)),
    };
  });
}

/** With no markers, each passage is an item; or, in a single passage, each line that does not go on from the last. */
function unmarkedEntries(lines: Measured[], first: Measured): Measured[][] {
  const hasGaps = lines.slice(1).some(({ gap }) => gap > 0);
  const entries: Measured[][] = [];
  lines.forEach((line, at) => {
    const wraps =
      line.gap === 0 && line.opening === "lower" && isWrapped(lines[at - 1] ?? line, line);
    const goesOn = isDeeper(line, first) || wraps || (hasGaps && line.gap === 0);
    if (!goesOn || !entries.at(-1)?.push(line)) entries.push([line]);
  });
  return entries;
}

/** The words that open a line and could be a term: a lead, or a label in brackets, with any dash after it. */
function termOf({ text, lead, note }: Measured): { name: string; length: number } | undefined {
  if (!note) return lead?.kind === "date" ? undefined : lead;
  return {
    name: `[${note.label}]`,
    length: note.length + (DASH.exec(text.slice(note.length))?.[0].length ?? 0),
  };
}

/** The one block of this reading that takes all the lines of a scope, if there can be one. */
export function readWhole(scope: Scope, reading: Reading): Block[] | undefined {
  const { lines, context } = scope;
  const place = placeAt(scope, 0);
  const span = spanOf(lines);
  const { line, below } = place;
  switch (reading) {
    case "literal":
      return [verbatim("literal", lines)];
    case "quotation":
      return [
        {
          kind: "quote",
          children: context.parseWithin(scope, "quote", lines, line.indent),
          ...span,
        },
      ];
    case "list":
      return line.marker
        ? [listOf(markedItems(scope, line))]
        : bulleted(place, unmarkedEntries(lines, line))[0];
    case "term": {
      const { name = line.text, length = line.text.length } = termOf(line) ?? {};
      const children = readHanging(place, "definition", length, lines.length);
      const text = length < line.text.length ? name : line.text;
      return below || length < line.text.length
        ? [{ kind: "definition", prose: prose(text), children, ...span }]
        : undefined;
    }
    case "table": {
      const table = readingsOf({ ...place, forced: {} }).find(
        (proposal) => proposal.reading === "table",
      );
      const [blocks, end] = table?.build() ?? [];
      return end === lines.length ? blocks : undefined;
    }
    default: {
      if (!line.note || line.note.length === line.text.length) return [paragraphOf(lines)];
      const children = readHanging(place, "note", line.note.length, lines.length);
      return [{ kind: "note", label: line.note.label, children, ...span }];
    }
  }
}
