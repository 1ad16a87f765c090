import { checkNesting } from "../../limits.js";
import { rowsOf } from "../../rst/cells.js";
import { contentOf } from "../../rst/directives.js";
import type { Region } from "../../rst/regions.js";
import { NOTE_MARKER, scan } from "../../rst/scan.js";
import { FIELD_MARKER, LITERAL_MARKER } from "../../rst/syntax.js";
import {
  type NumberedText,
  PAGE_SIGN,
  shownBlock,
  signed,
  signedLink,
  withNoteLabel,
  withPlainSpace,
} from "../shown.js";
import { isTitle, regionsOf } from "./regions.js";
import {
  CAPTIONS,
  csvCells,
  type Directive,
  directiveOf,
  flushLeft,
  isForOtherFormat,
  SILENT,
  WITH_UNSEEN_ARGUMENT,
} from "./shown-directives.js";
import { Definitions, shownInline, shownNoteLabel } from "./shown-inline.js";

/** A line that only rules a table, and the bars between its cells. */
const TABLE_FRAME = /^[-=+| ]+$|\|/gm;

/** Of the second marker in "* - Tea". */
const CELL_COLUMN = 2;

/** Collects the blocks of a page, and of the cells and directives within it. */
class RstShowing {
  readonly blocks: NumberedText[] = [];
  private depth = 0;
  /** The name of the directive that the last region was, if it was one. */
  private lastDirective: string | undefined;
  private numbersSections = false;
  /** The column of a directive whose content is for another format than HTML. */
  private hiddenFrom: number | undefined;

  constructor(private readonly definitions: Definitions) {}

  private add(line: number, text: string): void {
    this.blocks.push(shownBlock(line, text));
  }

  private inline(text: string): string {
    return shownInline(text, this.definitions);
  }

  /** `first` is the number of the line that has the index 0. */
  private fragment(lines: string[], first: number, isListTable = false): void {
    this.depth++;
    checkNesting(this.depth, first);
    let isInRow = false;
    for (const region of scan(lines, false)) {
      const line = first + region.line;
      const tableColumn = isListTable && region.kind === "bullet" ? region.column : undefined;
      const opensRow = tableColumn === 0;
      if (opensRow && isInRow) this.add(line, PAGE_SIGN.row);
      if (opensRow) this.add(line, PAGE_SIGN.row);
      else if (tableColumn === CELL_COLUMN) this.add(line, PAGE_SIGN.cell);
      else this.region(region, line);
      isInRow ||= opensRow;
    }
    if (isInRow) this.add(first + lines.length - 1, PAGE_SIGN.row);
    this.depth--;
  }

  private row(cells: string[][], line: number): void {
    this.add(line, PAGE_SIGN.row);
    for (const cell of cells) {
      this.add(line, PAGE_SIGN.cell);
      this.fragment(flushLeft(cell), line);
    }
    this.add(line, PAGE_SIGN.row);
  }

  /** A table whose cells cannot be told apart is read line by line. */
  private table(table: Region, line: number): void {
    const rows = rowsOf(table);
    if (!rows) this.add(line, this.inline(table.text.replace(TABLE_FRAME, " ")));
    for (const { below, cells } of rows ?? []) this.row(cells, line + below);
  }

  private csvRow(text: string, line: number): void {
    const cells = csvCells(text).map((cell) => [cell]);
    if (cells.length > 0) this.row(cells, line);
  }

  private directive({ name, argument, options, content }: Directive, line: number): void {
    const isAdmonition = contentOf(name) === "text";
    if (isAdmonition) this.add(line, signed("unseen", name));
    if (WITH_UNSEEN_ARGUMENT.has(name)) this.add(line, signed("unseen", argument));
    else if (name === "math") this.add(line, signed("literal", argument));
    else if (argument.trim()) this.add(line, signed("title", this.inline(argument)));
    for (const option of CAPTIONS) this.csvRow(options.get(option) ?? "", line);
    if (name === "csv-table")
      for (const [at, row] of content.entries()) this.csvRow(row, line + at);
    else this.fragment(content, line, name === "list-table");
  }

  private shown(region: Region): string {
    const { kind, text } = region;
    if (isTitle(region))
      return (this.numbersSections ? PAGE_SIGN.number : "") + signed("title", this.inline(text));
    switch (kind) {
      case "paragraph":
        return withNoteLabel(this.inline(text.replace(LITERAL_MARKER, "")));
      case "literal":
        return this.lastDirective === "parsed-literal"
          ? this.inline(text)
          : signed("literal", text);
      case "bullet":
        return PAGE_SIGN.bullet;
      case "enumerator":
        return PAGE_SIGN.number;
      case "note":
        return shownNoteLabel(NOTE_MARKER.exec(text)?.[1] ?? "");
      case "other":
        return FIELD_MARKER.test(text) ? this.inline(text.slice(1)) : text;
      case "term":
      case "field":
      case "fault":
        return this.inline(text);
      default:
        return "";
    }
  }

  region(region: Region, line: number): void {
    const isHidden =
      this.hiddenFrom !== undefined &&
      (region.column > this.hiddenFrom || region.kind === "literal");
    if (isHidden) return;
    const directive = region.kind === "directive" ? directiveOf(region) : undefined;
    this.hiddenFrom = directive && isForOtherFormat(directive) ? region.column : undefined;
    this.numbersSections ||= directive?.name === "sectnum";
    if (directive?.name === "image") this.add(line, signedLink("", directive.argument));
    else if (directive && !SILENT.has(directive.name)) this.directive(directive, line);
    else if (region.kind === "table") this.table(region, line);
    else this.add(line, this.shown(region));
    this.lastDirective = directive?.name;
  }
}

export function shownOf(text: string): NumberedText[] {
  const regions = regionsOf(withPlainSpace(text));
  const showing = new RstShowing(new Definitions(regions));
  for (const region of regions) showing.region(region, region.line + 1);
  return showing.blocks;
}
