import { type Diagnostic, isDoubt } from "../../diagnostics.js";
import { type Correction, Corrections, type Word } from "../corrections.js";
import type { Desk } from "../desk.js";
import type { Part } from "../parts.js";
import type { Sheet } from "../sheet.js";
import { button, make } from "./dom.js";
import { Page } from "./page.js";
import { describe, panelOf, type Subject } from "./panel.js";
import type { Store } from "./store.js";
import { highlight, pointedAt, type Stretch, stretchOf, wordAt, wordsOf } from "./words.js";

/** The pointer crosses other buttons on its way, and each preview is a conversion. */
const PREVIEW_DELAY = 60;

interface Selection {
  /** The first line of the selected part. */
  first?: number;
  line?: number;
  word?: Word;
  isAlone?: boolean;
  /** It was reached by stepping through the doubts, so an answer steps on. One that was clicked stays, to be looked at. */
  isStep?: boolean;
}

/** One document under review: its page, what is selected there, and the panel for that. */
export class Editor {
  readonly main = make("main", { tabindex: -1 });
  readonly panel = make("aside", { class: "panel", "aria-label": "Selected passage" });
  private readonly page = new Page(this.main);
  private readonly rst = make("pre", { class: "rst", hidden: true });
  private readonly status = make("p", { class: "status", role: "status" });
  private selection: Selection = {};
  private previewing: ReturnType<typeof setTimeout> | undefined;
  findings: Diagnostic[] = [];

  constructor(
    readonly desk: Desk,
    private readonly store: Store,
    private readonly onChange: () => void,
  ) {
    this.main.append(this.page.element, this.rst);
    this.page.element.addEventListener("click", (event) => this.click(event));
  }

  get sheet(): Sheet {
    return this.desk.sheet(this.store.config);
  }

  private partIn(sheet: Sheet): Part | undefined {
    return this.selection.first === undefined ? undefined : sheet.partAt(this.selection.first);
  }

  /** The run of a top-level title is the whole document, so there the default is the other way round. */
  private appliesToRun(sheet: Sheet, part: Part): boolean {
    return (
      (part.level === 1 && !sheet.doubts.has(part.first)) === (this.selection.isAlone ?? false)
    );
  }

  private warningsOf({ result }: Sheet): Diagnostic[] {
    return [...result.diagnostics.filter((found) => !isDoubt(found)), ...this.findings];
  }

  private showPage(sheet: Sheet): void {
    const selected = this.partIn(sheet);
    const run = selected && this.appliesToRun(sheet, selected) ? sheet.runOf(selected) : [];
    const warned = new Set(
      this.warningsOf(sheet).flatMap(({ severity, line }) => (severity === "notice" ? [] : line)),
    );
    this.page.show(sheet, { selected, run, line: this.selection.line, warned });
    if (!this.rst.hidden) this.rst.textContent = sheet.result.text;
    highlight(this.selection.word && stretchOf(this.page.element, this.selection.word));
    const heading = this.panel.querySelector("h2");
    if (heading && selected) heading.textContent = describe(selected);
    this.panel.classList.toggle("previews", sheet !== this.sheet);
  }

  show(): void {
    const { sheet } = this;
    clearTimeout(this.previewing);
    this.showPage(sheet);
    const stretch = this.selection.word && stretchOf(this.page.element, this.selection.word);
    const part = this.partIn(sheet);
    const subject: Subject = {
      sheet,
      part,
      corrections: new Corrections(sheet, this.desk.document.key),
      run: part ? sheet.runOf(part) : [],
      appliesToRun: part !== undefined && this.appliesToRun(sheet, part),
      line: this.selection.line,
      word: stretch && wordAt(this.page.element, stretch),
      warnings: this.warningsOf(sheet),
      offer: (...offered) => this.offer(...offered),
      toggleRun: () => this.change({ ...this.selection, isAlone: !this.selection.isAlone }),
      select: (line) => this.select(line),
    };
    if (this.panel.contains(document.activeElement)) this.main.focus({ preventScroll: true });
    this.panel.replaceChildren(...panelOf(subject).filter((child) => !!child), this.status);
  }

  private offer(
    key: string,
    label: string,
    correction: () => Correction,
    { answers = false, isPressed }: { answers?: boolean; isPressed?: boolean } = {},
  ): HTMLElement {
    const act = ({ detail: clicks }: MouseEvent): void => {
      // The second click of a double one would answer a doubt that the user has not seen.
      if (!answers || clicks < 2)
        this.perform(
          correction(),
          answers && (key === "Enter" || (clicks === 0 && !!this.selection.isStep)),
        );
    };
    const made = button(key, label, act, { "aria-pressed": isPressed?.toString() });
    const preview = (sheet: () => Sheet | undefined) => (): void => {
      clearTimeout(this.previewing);
      this.previewing = setTimeout(() => this.showPage(sheet() ?? this.sheet), PREVIEW_DELAY);
    };
    if (!answers) return made;
    // Not on entering: a button that appears under a resting pointer has not been pointed at.
    made.addEventListener(
      "mousemove",
      preview(() => this.desk.attempt(this.store.config, correction())?.sheet),
    );
    made.addEventListener(
      "focus",
      preview(() => this.desk.attempt(this.store.config, correction())?.sheet),
    );
    for (const event of ["mouseleave", "blur"])
      made.addEventListener(
        event,
        preview(() => undefined),
      );
    return made;
  }

  private perform(correction: Correction, movesOn: boolean): void {
    const { sheet } = this;
    const { first = 0 } = this.selection;
    const found = this.desk.attempt(this.store.config, correction);
    if (found) {
      this.store.perform({
        changes: found.changes,
        file: this.desk.document.key,
        line: first,
        description: correction.done,
      });
      this.selection = {
        ...this.selection,
        first: correction.focus ?? this.selection.first,
        line: undefined,
      };
      const wasDoubted = sheet.doubts.has(first) || sheet.openDoubts.includes(first);
      const next =
        movesOn && wasDoubted ? this.sheet.openDoubts.find((line) => line >= first) : undefined;
      if (next === undefined) this.show();
      else this.select(next, true);
      this.onChange();
    }
    const held = found?.held
      ? `; line ${found.held} would have changed too, and is held as it was`
      : "";
    this.say(found ? correction.done + held : correction.refusal, !found);
  }

  say(message: string, isRefusal = false): void {
    this.status.textContent = message;
    this.status.classList.toggle("refusal", isRefusal);
  }

  private change(selection: Selection): void {
    this.selection = selection;
    this.show();
  }

  select(line: number | undefined, isStep = false): void {
    const part = line === undefined ? undefined : this.sheet.partAt(line);
    this.say("");
    this.change({ first: part?.first, isStep });
    if (part) this.page.reveal(part);
  }

  private textLineUpTo(line: number): number | undefined {
    return this.sheet.textLines.findLast((other) => other <= line);
  }

  private endAt(part: Part, last = 0): void {
    getSelection()?.removeAllRanges();
    this.perform(new Corrections(this.sheet, this.desk.document.key).end(part, last), false);
  }

  private click({ target, shiftKey }: MouseEvent): void {
    const pointed =
      target instanceof Element ? target.closest<HTMLElement>("[data-number], [data-line]") : null;
    const { number, line = number } = pointed?.dataset ?? {};
    const [selected, part] = [
      this.partIn(this.sheet),
      line === undefined ? undefined : this.sheet.partAt(Number(line)),
    ];
    if (shiftKey && selected && line !== undefined) {
      this.endAt(selected, number === undefined ? part?.last : this.textLineUpTo(Number(number)));
      return;
    }
    const stretch =
      pointed?.classList.contains("prose") || !getSelection()?.isCollapsed
        ? pointedAt()
        : undefined;
    const isText = number !== undefined && this.sheet.textLines.includes(Number(number));
    const isFixed = !part && target instanceof Element && target.closest(".page > *") !== null;
    this.say(
      isFixed
        ? "A header, a title block or a comment has no other reading. Edit the source to change it."
        : "",
    );
    this.change({
      first: part?.first,
      line: isText ? Number(number) : undefined,
      word: stretch && wordAt(this.page.element, stretch),
    });
  }

  private move(lines: number[], step: 1 | -1, isStep = false): void {
    const from = this.selection.first ?? (step > 0 ? 0 : Number.POSITIVE_INFINITY);
    const next =
      step > 0 ? lines.find((line) => line > from) : lines.findLast((line) => line < from);
    if (lines[0] !== undefined) this.select(next ?? lines.at(step > 0 ? 0 : -1), isStep);
  }

  /** Forward it goes to the open doubts while there are any. Backward it also goes to what was just answered. */
  moveToDoubt(step: 1 | -1): void {
    const { openDoubts, answeredLines } = this.sheet;
    const all = [...openDoubts, ...answeredLines].sort((a, b) => a - b);
    this.move(step > 0 && openDoubts[0] ? openDoubts : all, step, true);
  }

  moveToBlock(step: 1 | -1): void {
    this.move([...this.sheet.parts.keys()], step);
  }

  /** Moves to another word of the selected block, or takes the next one in too. */
  moveToWord(step: 1 | -1, widens = false): void {
    const part = this.partIn(this.sheet);
    const block = part && this.page.blockOf(part);
    const proses = block?.matches(".prose")
      ? [block]
      : [...(block?.querySelectorAll<HTMLElement>(".prose") ?? [])];
    const words = proses.flatMap(wordsOf);
    const present = this.selection.word && stretchOf(this.page.element, this.selection.word);
    const isPresent = ({ prose, start, end }: Stretch): boolean =>
      prose === present?.prose && start < present.end && present.start < end;
    const at = step > 0 ? words.findLastIndex(isPresent) : Math.max(words.findIndex(isPresent), 0);
    const next = words.at((at + step) % words.length);
    const stretch =
      widens && next && present?.prose === next.prose && next.end > present.end
        ? { ...present, end: next.end }
        : next;
    if (stretch) this.change({ ...this.selection, word: wordAt(this.page.element, stretch) });
  }

  toggleRst(): void {
    this.page.element.hidden = !this.showsRst;
    this.rst.hidden = this.showsRst;
    this.select(this.selection.first);
  }

  get showsRst(): boolean {
    return !this.rst.hidden;
  }
}
