/** A stretch of reST that is one thing. Containers are not regions: their markers are. */
export interface Region {
  kind:
    | "field" // one field of the RFC 822 header
    | "paragraph"
    | "title"
    | "term"
    | "literal"
    | "bullet"
    | "enumerator"
    | "line" // the `|` of a line block
    | "note" // the `.. [label]` alone
    | "table"
    | "transition"
    | "comment"
    | "directive"
    | "target"
    | "other" // markers that the converter never writes
    | "fault"; // something that docutils would warn of
  /** Indexes of its first line, and of the line after its last. */
  line: number;
  endLine: number;
  /** Where it starts on its first line. */
  column: number;
  /** Its text, from that column on, with later lines whole. */
  text: string;
  /** A title has a rule on the line before `line`. */
  isOverlined?: boolean;
}

export function indentOf(line: string): number {
  let indent = 0;
  while (line.charCodeAt(indent) === 32) indent++;
  return indent;
}

export function isBlank(line: string | undefined): boolean {
  return !line || line.trim() === "";
}

/** The index after the last line from `from` on that is indented past `indent`. Blank lines between count. */
export function endOfIndented(lines: string[], from: number, indent: number): number {
  let end = from;
  for (let at = from; at < lines.length; at++) {
    const line = lines[at] ?? "";
    if (isBlank(line)) continue;
    if (indentOf(line) <= indent) break;
    end = at + 1;
  }
  return end;
}

export function isProse(region: Region): boolean {
  return region.kind === "paragraph" || region.kind === "title" || region.kind === "term";
}
