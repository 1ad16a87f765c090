import { labelKey } from "../text/labels.js";
import { endOfIndented, isProse, type Region } from "./regions.js";
import { NOTE_MARKER, scan } from "./scan.js";
import { findSpans, type MarkupSpan, withoutBackticked } from "./spans.js";

/** Replaces the text from `start` up to `end`. */
export interface Edit {
  start: number;
  end: number;
  text: string;
  /** What is meant to go, besides markup: the label of a note; any words, though no address; or all that is here. */
  removes?: "label" | "words" | "everything";
}

/** reST, and for each of its lines the source line that it came from. */
export interface Revised {
  text: string;
  origins: number[];
}

/** A paragraph, title or term, with its place in the whole text. */
export interface ProseRun {
  region: Region;
  offset: number;
  text: string;
  spans: MarkupSpan[];
}

export interface DraftNote {
  label: string;
  marker: Region;
  /** The index of the line after its last. */
  endLine: number;
  /** The regions of its body. */
  body: Region[];
  /** The regions on either side of it. */
  above: Region | undefined;
  below: Region | undefined;
}

/** The last of `count` rising values that is at most `limit`, by its index. */
function lastUpTo(count: number, valueAt: (index: number) => number, limit: number): number {
  let low = 0;
  let high = count - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (valueAt(middle) <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** reST that is being revised: its text, how it reads, and the source line behind each of its lines. */
export class Draft {
  readonly lines: string[];
  readonly regions: Region[];
  readonly prose: ProseRun[];
  readonly notes: DraftNote[] = [];
  private readonly lineStarts: number[] = [];

  constructor(
    readonly text: string,
    readonly origins: number[],
  ) {
    this.lines = text.split("\n");
    let offset = 0;
    for (const line of this.lines) {
      this.lineStarts.push(offset);
      offset += line.length + 1;
    }
    this.regions = scan(this.lines);
    this.prose = this.regions.filter(isProse).map((region) => ({
      region,
      offset: this.offsetOf(region),
      text: region.text,
      spans: findSpans(region.text),
    }));
    this.regions.forEach((marker, index) => {
      if (marker.kind !== "note") return;
      const endLine = endOfIndented(this.lines, marker.line + 1, marker.column);
      let end = index + 1;
      while ((this.regions[end]?.line ?? endLine) < endLine) end++;
      const label = NOTE_MARKER.exec(marker.text)?.[1] ?? "";
      this.notes.push({
        label,
        marker,
        endLine,
        body: this.regions.slice(index + 1, end),
        above: this.regions[index - 1],
        below: this.regions[end],
      });
    });
  }

  /** The offset of a line's start; past the last line, the end of the text. */
  startOf(line: number): number {
    return this.lineStarts[line] ?? this.text.length;
  }

  offsetOf(region: Region): number {
    return this.startOf(region.line) + region.column;
  }

  lineAt(offset: number): number {
    return lastUpTo(this.lineStarts.length, (line) => this.startOf(line), offset);
  }

  /** The paragraph, title or term that holds this offset. */
  proseAt(offset: number): ProseRun | undefined {
    const run =
      this.prose[lastUpTo(this.prose.length, (index) => this.prose[index]?.offset ?? 0, offset)];
    return run && run.offset <= offset && offset <= run.offset + run.text.length ? run : undefined;
  }

  originAt(offset: number): number {
    return this.origins[this.lineAt(offset)] ?? this.origins.at(-1) ?? 1;
  }

  /** The auto-numbered notes by the number that docutils gives each: the next that no other note has. */
  autoNumbered(): Map<string, DraftNote> {
    const taken = new Set(this.notes.map((note) => note.label));
    const numbered = new Map<string, DraftNote>();
    let number = 1;
    for (const note of this.notes.filter(({ label }) => label.startsWith("#"))) {
      while (taken.has(String(number))) number++;
      numbered.set(String(number++), note);
    }
    return numbered;
  }

  /** Every working citation, by the key of its label. */
  citations(): Map<string, { run: ProseRun; span: MarkupSpan }[]> {
    const found = new Map<string, { run: ProseRun; span: MarkupSpan }[]>();
    for (const run of this.prose) {
      for (const span of run.spans) {
        if (span.kind !== "citation") continue;
        const key = labelKey(span.inner);
        if (!found.get(key)?.push({ run, span })) found.set(key, [{ run, span }]);
      }
    }
    return found;
  }

  /** The text with the edits made. Of edits that overlap the first stands, but removals add up. */
  edited(edits: Edit[]): Revised {
    let text = "";
    const origins: number[] = [];
    let isLineStart = true;
    const append = (piece: string, firstLine: number, lastLine: number): void => {
      const pieces = piece.split("\n");
      pieces.forEach((part, index) => {
        const isOpen = index === pieces.length - 1;
        if ((isLineStart || index > 0) && !(isOpen && part === "")) {
          origins.push(
            this.origins[Math.min(firstLine + index, lastLine)] ?? this.origins.at(-1) ?? 1,
          );
        }
      });
      if (piece !== "") isLineStart = piece.endsWith("\n");
      text += piece;
    };
    let at = 0;
    for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
      if (edit.start < at) {
        if (edit.text === "") at = Math.max(at, edit.end);
        continue;
      }
      append(this.text.slice(at, edit.start), this.lineAt(at), Number.POSITIVE_INFINITY);
      append(edit.text, this.lineAt(edit.start), this.lineAt(Math.max(edit.end - 1, edit.start)));
      at = edit.end;
    }
    append(this.text.slice(at), this.lineAt(at), Number.POSITIVE_INFINITY);
    return { text, origins };
  }
}

/** The run's text with its markup blanked out, so that a search finds only what is plain. */
export function plainText({ text, spans }: ProseRun): string {
  const outsideCode = withoutBackticked(text);
  let plain = "";
  for (const { start, end } of spans)
    plain += outsideCode.slice(plain.length, start) + "\0".repeat(end - start);
  return plain + outsideCode.slice(plain.length);
}
