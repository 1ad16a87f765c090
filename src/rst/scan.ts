import { displayWidth } from "../text/width.js";
import { contentOf } from "./directives.js";
import { opensItem } from "./enumerators.js";
import { endOfIndented, indentOf, isBlank, type Region } from "./regions.js";
import * as syntax from "./syntax.js";

export const NOTE_MARKER = /^\.\. +\[(#?[\p{L}\p{N}]+(?:[-._+:][\p{L}\p{N}]+)*|[#*])\](?: +|$)/u;
const DIRECTIVE = /^\.\. +(\|[^|]+\| +)?([\w:.+-]+?) ?::(?: +|$)/;
const ENDS_IN_LITERAL_MARKER = /(?<!\\)(?:\\\\)*::$/;
const OPENS_TARGET = /^(?:\.\. +)?_/;
const ATTRIBUTION = /^(?:---?(?!-)|—) *(?=\S)/;
const PLAIN_START = /^[A-Za-z]{2,}[ ,]/;
const SHORTEST_ADORNMENT = 4;

/** Where the scan stands: on a line, past any markers on it. */
interface Cursor {
  line: number;
  column: number;
}

/** A body that is open: an item's, a note's, a quotation's. */
interface Body {
  margin: number;
  isQuote?: boolean;
}

/** Splits reST into regions, as docutils would. It follows markers and indentation, and builds no tree. */
class Scanner {
  readonly regions: Region[] = [];
  private readonly bodies: Body[] = [];

  constructor(private readonly lines: string[]) {}

  private get margin(): number {
    return this.bodies.at(-1)?.margin ?? 0;
  }

  private add(
    kind: Region["kind"],
    { line, column }: Cursor,
    endLine: number,
    text?: string,
  ): number {
    const first = this.lines[line]?.slice(column) ?? "";
    const whole =
      text ??
      (endLine > line + 1 ? [first, ...this.lines.slice(line + 1, endLine)].join("\n") : first);
    this.regions.push({ kind, line, endLine, column, text: whole });
    return endLine;
  }

  private endOfRun(from: number, holds: (indent: number, line: string) => boolean): number {
    let end = from;
    while (
      !isBlank(this.lines[end]) &&
      holds(indentOf(this.lines[end] ?? ""), this.lines[end] ?? "")
    )
      end++;
    return end;
  }

  private nextText(from: number): number {
    let line = from;
    while (line < this.lines.length && isBlank(this.lines[line])) line++;
    return line;
  }

  /** The least indent of the lines from `from` on that are deeper than the margin, if there are any. */
  private marginBelow(from: number): number | undefined {
    let least: number | undefined;
    for (let at = from, end = endOfIndented(this.lines, from, this.margin); at < end; at++) {
      const line = this.lines[at] ?? "";
      if (!isBlank(line)) least = Math.min(least ?? line.length, indentOf(line));
    }
    return least;
  }

  header(): number {
    let line = 0;
    while (syntax.HEADER_FIELD.test(this.lines[line] ?? "")) {
      line = this.add(
        "field",
        { line, column: 0 },
        this.endOfRun(line + 1, (indent) => indent > 0),
      );
    }
    return line;
  }

  /** The opening of a directive whose text may begin on its own line, since it has no options. */
  private textDirective(text: string, line: number): string | undefined {
    const { 0: directive, 1: substitution, 2: name = "" } = DIRECTIVE.exec(text) ?? [];
    if (!directive || substitution || contentOf(name) !== "text") return undefined;
    const headEnd = this.endOfRun(line + 1, (indent) => indent > this.margin);
    const head = this.lines.slice(line + 1, headEnd);
    const hasOptions = head.some((other) => syntax.FIELD_MARKER.test(other.trimStart()));
    return hasOptions ? undefined : directive;
  }

  /** A marker whose body follows it. */
  private marker(text: string, { line }: Cursor): [Region["kind"], string] | undefined {
    const below = isBlank(this.lines[line + 1]) ? undefined : this.lines[line + 1];
    const bullet = syntax.BULLET.exec(text)?.[0];
    if (bullet) return ["bullet", bullet];
    const enumerator = syntax.ENUMERATOR.exec(text)?.[0];
    const level =
      below !== undefined && indentOf(below) === this.margin ? below.trimStart() : undefined;
    if (enumerator) return opensItem(enumerator, level) ? ["enumerator", enumerator] : undefined;
    const note = NOTE_MARKER.exec(text)?.[0];
    if (note) return ["note", note];
    const directive = this.textDirective(text, line);
    if (directive) return ["directive", directive];
    const option = syntax.OPTION_MARKER.exec(text)?.[0];
    if (option && (option !== text || this.marginBelow(line + 1) !== undefined))
      return ["other", option];
    const field = syntax.FIELD_MARKER.exec(text)?.[0];
    return field ? ["other", field] : undefined;
  }

  private simpleTableEnd({ line }: Cursor): number {
    for (let at = line + 1, borders = 0; at < this.lines.length; at++) {
      if (!syntax.SIMPLE_TABLE_BORDER.test(this.lines[at]?.slice(this.margin).trimEnd() ?? ""))
        continue;
      if (++borders === 2 || isBlank(this.lines[at + 1])) return at + 1;
    }
    return this.lines.length;
  }

  /** A title between two like rules may be inset. */
  private overlined(rule: string, line: number): number | undefined {
    const whole = this.lines[line]?.trimEnd() ?? "";
    const fits = displayWidth(whole) <= rule.length;
    if (
      !whole ||
      this.lines[line + 1]?.trimEnd() !== rule ||
      (!fits && rule.length < SHORTEST_ADORNMENT)
    )
      return undefined;
    const column = indentOf(whole);
    const kind = fits ? "title" : "fault";
    this.regions.push({
      kind,
      line,
      endLine: line + 2,
      column,
      text: whole.slice(column),
      isOverlined: true,
    });
    return line + 2;
  }

  /** A directive, a target or a comment. */
  private explicit(text: string, cursor: Cursor): number {
    const { line } = cursor;
    const { 0: directive, 1: substitution, 2: name = "" } = DIRECTIVE.exec(text) ?? [];
    const isEmpty = text === ".." && isBlank(this.lines[line + 1]);
    const end = isEmpty ? line + 1 : endOfIndented(this.lines, line + 1, this.margin);
    const head = this.endOfRun(line + 1, (indent) => indent > this.margin);
    if (!directive && OPENS_TARGET.test(text)) return this.add("target", cursor, head);
    const content = directive && !substitution ? contentOf(name) : undefined;
    if (!content || head === end) return this.add(directive ? "directive" : "comment", cursor, end);
    this.add("directive", cursor, head);
    if (content === "code")
      return this.add("literal", { line: this.nextText(head), column: 0 }, end);
    this.bodies.push({ margin: this.marginBelow(line + 1) ?? this.margin });
    return head;
  }

  /** Text that follows a mark, and runs on over the lines that `holds` admits. It has no blocks within it. */
  private marked(
    kind: Region["kind"],
    mark: string,
    cursor: Cursor,
    holds: (indent: number) => boolean,
  ): number {
    const { line, column } = cursor;
    this.add(kind, cursor, line + 1, mark);
    return this.add(
      "paragraph",
      { line, column: column + mark.length },
      this.endOfRun(line + 1, holds),
    );
  }

  /** Constructs that open with a sign, and have no body of blocks. */
  private signed(text: string, cursor: Cursor): number | undefined {
    const { line } = cursor;
    const { margin } = this;
    if (syntax.EXPLICIT_MARKUP.test(text) || syntax.ANONYMOUS_TARGET.test(text))
      return this.explicit(text, cursor);
    const bar = syntax.LINE_BLOCK.exec(text)?.[0];
    if (bar) return this.marked("line", bar, cursor, (indent) => indent > margin);
    const isWithin = (indent: number): boolean => indent >= margin;
    if (syntax.DOCTEST.test(text))
      return this.add("literal", cursor, this.endOfRun(line + 1, isWithin));
    if (syntax.GRID_TABLE_TOP.test(text))
      return this.add("table", cursor, this.endOfRun(line + 1, isWithin));
    if (syntax.SIMPLE_TABLE_BORDER.test(text))
      return this.add("table", cursor, this.simpleTableEnd(cursor));
    if (!syntax.ADORNMENT.test(text)) return undefined;
    const titleEnd = this.bodies.length === 0 ? this.overlined(text, line + 1) : undefined;
    if (titleEnd || text.length < SHORTEST_ADORNMENT) return titleEnd;
    return this.add(
      this.bodies.length === 0 && isBlank(this.lines[line + 1]) ? "transition" : "fault",
      cursor,
      line + 1,
    );
  }

  private literal(from: number): number {
    const { margin } = this;
    const line = this.nextText(from);
    const end = endOfIndented(this.lines, line, margin);
    if (end > line) return this.add("literal", { line, column: 0 }, end);
    const quote = this.lines[line]?.charAt(margin) ?? "";
    const isQuoted = (indent: number, text: string): boolean =>
      indent === margin && text[margin] === quote;
    const quoted = syntax.ADORNMENT.test(quote) ? this.endOfRun(line, isQuoted) : line;
    return quoted > line
      ? this.add("literal", { line, column: 0 }, quoted)
      : this.add("fault", { line: from - 1, column: 0 }, from, "");
  }

  private text(text: string, cursor: Cursor): number {
    const { line } = cursor;
    const { margin } = this;
    const below = this.lines[line + 1]?.trimEnd() ?? "";
    const depth = indentOf(below);
    if (below && depth > margin) {
      this.bodies.push({ margin: this.marginBelow(line + 1) ?? depth });
      return this.add("term", cursor, line + 1);
    }
    const underline =
      depth === margin && syntax.ADORNMENT.test(below.slice(depth)) ? below.length - depth : 0;
    const isLongEnough = underline > 0 && underline >= displayWidth(text);
    if (isLongEnough || underline >= SHORTEST_ADORNMENT) {
      return this.add(isLongEnough && margin === 0 ? "title" : "fault", cursor, line + 2, text);
    }
    return this.paragraph(text, cursor);
  }

  private paragraph(text: string, cursor: Cursor): number {
    const { line } = cursor;
    const { margin } = this;
    const end = this.endOfRun(line + 1, (indent) => indent === margin);
    this.add("paragraph", cursor, end);
    const last = end === line + 1 ? text : (this.lines[end - 1]?.trimEnd() ?? "");
    if (last.endsWith("::") && ENDS_IN_LITERAL_MARKER.test(last)) return this.literal(end);
    const isIndentedBelow = !isBlank(this.lines[end]) && indentOf(this.lines[end] ?? "") > margin;
    return isIndentedBelow ? this.add("fault", { line: end - 1, column: 0 }, end, "") : end;
  }

  /** Closes the bodies that this line is outside of, opens any quotations, and tells if it is within an older one. */
  private enter(line: number, indent: number): boolean {
    while (indent < this.margin) this.bodies.pop();
    const isLaterInQuote = indent === this.margin && this.bodies.at(-1)?.isQuote === true;
    while (indent > this.margin)
      this.bodies.push({ margin: this.marginBelow(line) ?? indent, isQuote: true });
    return isLaterInQuote;
  }

  /** An item's text sets its margin. Any other body takes it from the lines below. */
  private open(kind: Region["kind"], marker: string, cursor: Cursor, hasText: boolean): void {
    const below = cursor.line + 1;
    this.add(kind, cursor, below, marker);
    const beside = this.margin + marker.length;
    const hangs = (kind === "bullet" || kind === "enumerator") && hasText;
    this.bodies.push({ margin: hangs ? beside : (this.marginBelow(below) ?? beside) });
  }

  /** Reads what starts on this line, and returns the index of the next line to read. */
  block(line: number): number {
    const whole = this.lines[line]?.trimEnd() ?? "";
    if (whole === "") return line + 1;
    let cursor: Cursor = { line, column: indentOf(whole) };
    const dash =
      this.enter(line, cursor.column) &&
      isBlank(this.lines[line - 1]) &&
      ATTRIBUTION.exec(whole.trimStart());
    if (dash) return this.marked("other", dash[0], cursor, (indent) => indent >= this.margin);
    for (let text = whole.slice(cursor.column); text; text = whole.slice(cursor.column)) {
      if (PLAIN_START.test(text)) return this.text(text, cursor);
      const [kind, marker] = this.marker(text, cursor) ?? [];
      if (!kind || !marker) return this.signed(text, cursor) ?? this.text(text, cursor);
      this.open(kind, marker, cursor, marker !== text);
      cursor = { line, column: cursor.column + marker.length };
    }
    return line + 1;
  }
}

/** `hasHeader` is false for a fragment, such as the text of a table's cell. */
export function scan(lines: string[], hasHeader = true): Region[] {
  const scanner = new Scanner(lines);
  for (let line = hasHeader ? scanner.header() : 0; line < lines.length; )
    line = scanner.block(line);
  return scanner.regions;
}
