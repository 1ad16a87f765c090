import { holds, type Part } from "../parts.js";
import type { Row } from "../rows.js";
import type { Sheet } from "../sheet.js";
import { make, toNode } from "./dom.js";

/** What is to stand out on the page. */
export interface Marks {
  selected: Part | undefined;
  /** The blocks that a choice would apply to. */
  kin: Part[];
  /** A source line that was clicked. */
  line: number | undefined;
  /** The lines with a warning or a finding. */
  warned: Set<number>;
}

const MARK_CLASSES = ["selected", "kin", "doubted", "doubted-too", "answered", "warned", "pointed"];
const SELECTORS: Partial<Record<Part["kind"], string>> = { item: "li", literal: ".literal" };
/** How far down the window a block is brought. */
const READING_HEIGHT = 0.3;

/** The source beside its page. An unchanged row keeps its elements, so a long page stays quick. */
export class Page {
  readonly element = make("div", { class: "rows" });
  private rows = new Map<string, HTMLElement>();
  private readonly rowsByLine = new Map<number, HTMLElement>();
  private marked: Element[] = [];
  private shown: Sheet | undefined;

  constructor(private readonly scroller: HTMLElement) {}

  private rowOf({ numbers, elements }: Row, { sourceLines }: Sheet): HTMLElement {
    const lines = numbers.map((number) =>
      make("span", { "data-number": number }, `${sourceLines[number - 1] ?? ""}\n`),
    );
    const source = make("pre", { class: "source", tabindex: -1 });
    for (const line of lines) source.append(line);
    const row = make(
      "section",
      { class: "row" },
      source,
      make("div", { class: "page" }, ...elements.map(toNode)),
    );
    for (const number of numbers) this.rowsByLine.set(number, row);
    return row;
  }

  private draw(sheet: Sheet): void {
    const rows = new Map<string, HTMLElement>();
    for (const row of sheet.rows) {
      const key = JSON.stringify(row);
      rows.set(key, this.rows.get(key) ?? this.rowOf(row, sheet));
    }
    for (const [key, row] of this.rows) if (!rows.has(key)) row.remove();
    let next = this.element.firstElementChild;
    for (const row of rows.values()) {
      if (row === next) next = row.nextElementSibling;
      else this.element.insertBefore(row, next);
    }
    this.rows = rows;
    this.shown = sheet;
  }

  /** The outermost element of a part, or for an item its own. */
  blockOf({ first, kind }: Part): HTMLElement | null {
    const selector = `${SELECTORS[kind] ?? ""}[data-line="${first}"]`;
    return this.rowsByLine.get(first)?.querySelector(selector) ?? null;
  }

  private add(element: Element | null | undefined, name: string): void {
    element?.classList.add(name);
    if (element) this.marked.push(element);
  }

  private markSelected(selected: Part, pointedLine: number | undefined): void {
    const block = this.blockOf(selected);
    const row = block?.closest(".row");
    this.add(block, "selected");
    this.add(row, "pointed");
    for (const span of row?.querySelectorAll<HTMLElement>("[data-number]") ?? []) {
      const number = Number(span.dataset.number);
      if (holds(selected, number)) this.add(span, number === pointedLine ? "pointed" : "selected");
    }
  }

  private mark(sheet: Sheet, { selected, kin, line, warned }: Marks): void {
    for (const element of this.marked) element.classList.remove(...MARK_CLASSES);
    this.marked = [];
    const markAt = (number: number, name: string): void => {
      const part = sheet.partAt(number);
      this.add(part && this.blockOf(part), name);
    };
    for (const number of sheet.openDoubts) markAt(number, "doubted");
    for (const { doubt } of sheet.doubts.values())
      for (const number of doubt?.siblings ?? []) markAt(number, "doubted-too");
    for (const number of sheet.answeredLines) markAt(number, "answered");
    for (const number of warned) markAt(number, "warned");
    for (const part of kin) this.add(this.blockOf(part), "kin");
    if (selected) this.markSelected(selected, line);
  }

  private topOf(part: Part | undefined): number | undefined {
    const shown = part && this.shown?.partAt(part.first);
    return shown && this.blockOf(shown)?.getBoundingClientRect().top;
  }

  /** The selected block stays where it is in the window, whatever changes above it. */
  show(sheet: Sheet, marks: Marks): void {
    const before = this.topOf(marks.selected);
    if (sheet !== this.shown) this.draw(sheet);
    this.mark(sheet, marks);
    const after = this.topOf(marks.selected);
    if (before !== undefined && after !== undefined) this.scroller.scrollTop += after - before;
  }

  /** Scrolls only if the start of the part is out of view, or at its very edge. */
  reveal(part: Part): void {
    const { top, height } = this.scroller.getBoundingClientRect();
    const offset = (this.topOf(part) ?? top) - top;
    if (offset < 0 || offset > height * (1 - READING_HEIGHT))
      this.scroller.scrollTop += offset - height * READING_HEIGHT;
  }
}
