import { displayWidth } from "../text/width.js";
import { endOfIndented, indentOf, isBlank, type Region } from "./regions.js";
import * as syntax from "./syntax.js";

export const NOTE_MARKER = /^\.\. +\[(#?[^\s\]]+|#)\](?: +|$)/;
const DIRECTIVE = /^\.\. +(?:\|[^|]+\| +)?([\w:.+-]+?) ?::(?: +|$)/;
/** Directives whose content is ordinary text. That of any other is left alone. */
const PROSE_DIRECTIVES = new Set(
  `admonition attention caution danger error hint important note tip warning seealso topic sidebar epigraph
  rejected superseded withdrawn`.split(/\s+/),
);
const ENDS_IN_LITERAL_MARKER = /(?<!\\)(?:\\\\)*::$/;
const TARGET = /^(?:\.\. +)?_/;
const PLAIN_START = /^[A-Za-z]{2,}[ ,]/;
const SHORTEST_ADORNMENT = 4;

/** Where the scan stands: on a line, past any markers on it. */
interface Cursor {
  line: number;
  column: number;
  /** Set when the marker's body takes its margin from the lines below, as a note's does. */
  looseUnder?: number;
}

/** Splits reST into regions, as docutils would. It follows markers and indentation, and builds no tree. */
class Scanner {
  readonly regions: Region[] = [];

  constructor(private readonly lines: string[]) {}

  private add(kind: Region["kind"], { line, column }: Cursor, endLine: number, text?: string): number {
    const first = this.lines[line]?.slice(column) ?? "";
    const whole = text ?? (endLine > line + 1 ? [first, ...this.lines.slice(line + 1, endLine)].join("\n") : first);
    this.regions.push({ kind, line, endLine, column, text: whole });
    return endLine;
  }

  private endOfRun(from: number, holds: (line: string) => boolean = () => true): number {
    let end = from;
    while (!isBlank(this.lines[end]) && holds(this.lines[end] ?? "")) end++;
    return end;
  }

  header(): number {
    let line = 0;
    while (syntax.HEADER_FIELD.test(this.lines[line] ?? "")) {
      const end = this.endOfRun(line + 1, (next) => next.startsWith(" ") || next.startsWith("\t"));
      line = this.add("field", { line, column: 0 }, end);
    }
    return line;
  }

  private marker(text: string, { line, column }: Cursor): [Region["kind"], string] | undefined {
    const bullet = syntax.BULLET.exec(text)?.[0];
    if (bullet) return ["bullet", bullet];
    const enumerator = syntax.ENUMERATOR.exec(text)?.[0];
    if (enumerator) {
      const below = this.lines[line + 1] ?? "";
      const isItem = isBlank(below) || indentOf(below) !== column || syntax.ENUMERATOR.test(below.slice(column));
      return isItem ? ["enumerator", enumerator] : undefined;
    }
    const note = NOTE_MARKER.exec(text)?.[0];
    if (note) return ["note", note];
    const directive = DIRECTIVE.exec(text);
    if (directive && PROSE_DIRECTIVES.has(directive[1] ?? "")) return ["directive", directive[0]];
    const bar = syntax.LINE_BLOCK.exec(text)?.[0];
    const field = syntax.FIELD_MARKER.exec(text)?.[0];
    return bar ? ["line", bar] : field ? ["other", field] : undefined;
  }

  private simpleTableEnd({ line, column }: Cursor): number {
    for (let at = line + 1, borders = 0; at < this.lines.length; at++) {
      if (!syntax.SIMPLE_TABLE_BORDER.test(this.lines[at]?.slice(column).trimEnd() ?? "")) continue;
      if (++borders === 2 || isBlank(this.lines[at + 1])) return at + 1;
    }
    return this.lines.length;
  }

  /** A title between two like rules may be inset. */
  private overlined(rule: string, line: number): number | undefined {
    const whole = this.lines[line]?.trimEnd() ?? "";
    const fits = displayWidth(whole) <= rule.length;
    if (!whole || this.lines[line + 1]?.trimEnd() !== rule || (!fits && rule.length < SHORTEST_ADORNMENT))
      return undefined;
    const column = indentOf(whole);
    const kind = fits ? "title" : "fault";
    this.regions.push({ kind, line, endLine: line + 2, column, text: whole.slice(column), isOverlined: true });
    return line + 2;
  }

  /** Constructs whose text is not prose. */
  private opaque(text: string, cursor: Cursor): number | undefined {
    const { line, column } = cursor;
    if (syntax.EXPLICIT_MARKUP.test(text) || syntax.ANONYMOUS_TARGET.test(text)) {
      const isEmpty = text === ".." && isBlank(this.lines[line + 1]);
      const kind = DIRECTIVE.test(text) ? "directive" : TARGET.test(text) ? "target" : "comment";
      return this.add(kind, cursor, isEmpty ? line + 1 : endOfIndented(this.lines, line + 1, column));
    }
    if (syntax.DOCTEST.test(text)) return this.add("other", cursor, this.endOfRun(line));
    if (syntax.GRID_TABLE_TOP.test(text)) return this.add("table", cursor, this.endOfRun(line));
    if (syntax.SIMPLE_TABLE_BORDER.test(text)) return this.add("table", cursor, this.simpleTableEnd(cursor));
    if (!syntax.ADORNMENT.test(text)) return undefined;
    const titleEnd = column === 0 ? this.overlined(text, line + 1) : undefined;
    if (titleEnd || text.length < SHORTEST_ADORNMENT) return titleEnd;
    return this.add(column === 0 && isBlank(this.lines[line + 1]) ? "transition" : "other", cursor, line + 1);
  }

  /** The margin of the text that starts at the cursor. */
  private marginOf({ line, column, looseUnder }: Cursor): number {
    if (looseUnder === undefined) return column;
    const body = this.lines.slice(line + 1, endOfIndented(this.lines, line + 1, looseUnder));
    const margin = body.reduce((least, next) => (isBlank(next) ? least : Math.min(least, indentOf(next))), Infinity);
    return margin === Infinity ? column : margin;
  }

  private literal(from: number, margin: number): number {
    let line = from;
    while (line < this.lines.length && isBlank(this.lines[line])) line++;
    const end = endOfIndented(this.lines, line, margin);
    if (end > line) return this.add("literal", { line, column: 0 }, end);
    const quote = this.lines[line]?.charAt(margin) ?? "";
    if (!syntax.ADORNMENT.test(quote)) return this.add("fault", { line: from - 1, column: 0 }, from, "");
    return this.add(
      "other",
      { line, column: 0 },
      this.endOfRun(line, (next) => next.charAt(margin) === quote),
    );
  }

  private text(text: string, cursor: Cursor): number {
    const { line } = cursor;
    const margin = this.marginOf(cursor);
    const below = this.lines[line + 1]?.trimEnd() ?? "";
    const depth = indentOf(below);
    if (below && depth > margin) return this.add("term", cursor, line + 1);
    const underline = depth === margin && syntax.ADORNMENT.test(below.slice(depth)) ? below.length - depth : 0;
    const isLongEnough = underline > 0 && underline >= displayWidth(text);
    if (isLongEnough || underline >= SHORTEST_ADORNMENT) {
      return this.add(isLongEnough && margin === 0 ? "title" : "fault", cursor, line + 2, text);
    }
    const end = this.endOfRun(line + 1, (next) => indentOf(next) === margin);
    this.add("paragraph", cursor, end);
    const last = end === line + 1 ? text : (this.lines[end - 1]?.trimEnd() ?? "");
    if (last.endsWith("::") && ENDS_IN_LITERAL_MARKER.test(last)) return this.literal(end, margin);
    const isIndentedBelow = !isBlank(this.lines[end]) && indentOf(this.lines[end] ?? "") > margin;
    return isIndentedBelow ? this.add("fault", { line: end - 1, column: 0 }, end, "") : end;
  }

  /** Reads what starts on this line, and returns the index of the next line to read. */
  block(line: number): number {
    const whole = this.lines[line]?.trimEnd() ?? "";
    let cursor: Cursor = { line, column: indentOf(whole) };
    for (let text = whole.slice(cursor.column); text; text = whole.slice(cursor.column)) {
      if (PLAIN_START.test(text)) return this.text(text, cursor);
      const [kind, marker] = this.marker(text, cursor) ?? [];
      if (!kind || !marker) return this.opaque(text, cursor) ?? this.text(text, cursor);
      this.add(kind, cursor, line + 1, marker);
      const isLoose = kind !== "bullet" && kind !== "enumerator";
      cursor = { line, column: cursor.column + marker.length, looseUnder: isLoose ? cursor.column : undefined };
    }
    return line + 1;
  }
}

/** `hasHeader` is false for a fragment, such as the text of a table's cell. */
export function scan(lines: string[], hasHeader = true): Region[] {
  const scanner = new Scanner(lines);
  for (let line = hasHeader ? scanner.header() : 0; line < lines.length; ) line = scanner.block(line);
  return scanner.regions;
}
