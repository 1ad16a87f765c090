import { type Diagnostic, isDoubt } from "../../diagnostics.js";
import type { Correction } from "../corrections/correction.js";
import { Drafter } from "../corrections/drafter.js";
import { endAt } from "../corrections/seams.js";
import type { Word } from "../corrections/words.js";
import type { Desk } from "../desk.js";
import type { Part } from "../parts.js";
import { type Scope, scopesOf } from "../scopes.js";
import type { Sheet } from "../sheet.js";
import { make } from "./dom.js";
import { type Gesture, Offers, type Performer } from "./offers.js";
import { Page } from "./page.js";
import { describe, panelOf } from "./panel.js";
import { aimOf } from "./pointing.js";
import type { Store } from "./store.js";
import { highlight, type Stretch, stretchOf, wordAt } from "./words.js";

const FIXED =
  "A header, a title block or a comment has no other reading. Set the page’s title above, or edit the source.";

interface Selection {
  /** The first line of the selected part. */
  first?: number;
  /** The source line that is pointed at. */
  line?: number;
  word?: Word;
  /** What a choice applies to, if the user has said. */
  scope?: Scope["name"];
  /** It was reached by stepping through the doubts, so an answer by key steps on. */
  isStep?: boolean;
}

/** One document under review: its page, what is selected there, and the panel for that. */
export class Editor implements Performer {
  readonly main = make("main", { tabindex: 0 });
  readonly panel = make("aside", { class: "panel", "aria-label": "Selected passage" });
  readonly page = new Page(this.main);
  /** The reST or the Markdown, which can be shown in place of the page. */
  private readonly output = make("pre", { class: "output", hidden: true });
  private readonly status = make("p", { class: "status", role: "status" });
  private readonly offers = new Offers(this);
  private selection: Selection = {};
  findings: Diagnostic[] = [];

  constructor(
    readonly desk: Desk,
    private readonly store: Store,
    private readonly onChange: () => void,
  ) {
    this.main.append(this.page.element, this.output);
    this.page.element.addEventListener("click", (event) => this.click(event));
  }

  get sheet(): Sheet {
    return this.desk.sheet(this.store.config);
  }

  get part(): Part | undefined {
    return this.partIn(this.sheet);
  }

  get line(): number | undefined {
    return this.selection.line;
  }

  get stretch(): Stretch | undefined {
    return this.selection.word && stretchOf(this.page.element, this.selection.word);
  }

  get showsOutput(): boolean {
    return !this.output.hidden;
  }

  private get drafter(): Drafter {
    return new Drafter(this.sheet, this.desk.document.key);
  }

  private partIn(sheet: Sheet): Part | undefined {
    return this.selection.first === undefined ? undefined : sheet.partAt(this.selection.first);
  }

  private scopesIn(sheet: Sheet): { scopes: Scope[]; scope: Scope | undefined } {
    const part = this.partIn(sheet);
    const scopes = part ? scopesOf(sheet, part, this.line) : [];
    return { scopes, scope: scopes.find(({ name }) => name === this.selection.scope) ?? scopes[0] };
  }

  private warningsOf({ result }: Sheet): Diagnostic[] {
    return [...result.diagnostics.filter((found) => !isDoubt(found)), ...this.findings];
  }

  private showPage(sheet: Sheet): void {
    const selected = this.partIn(sheet);
    const { scope } = this.scopesIn(sheet);
    const kin = scope && scope.name !== "block" ? scope.parts : [];
    const warnings = this.warningsOf(sheet).filter(({ severity }) => severity !== "notice");
    const warned = new Set(warnings.map(({ line }) => line));
    this.page.show(sheet, { selected, kin, line: this.line, warned });
    if (this.showsOutput) this.output.textContent = sheet.result.text;
    highlight(this.stretch);
    const heading = this.panel.querySelector("h2");
    if (heading && selected) heading.textContent = describe(selected);
    this.panel.classList.toggle("previews", sheet !== this.sheet);
  }

  private showPanel(): void {
    const { sheet, drafter, part, line, stretch } = this;
    const children = panelOf({
      sheet,
      drafter,
      part,
      ...this.scopesIn(sheet),
      line,
      word: stretch && wordAt(this.page.element, stretch),
      warnings: this.warningsOf(sheet),
      offer: this.offers.offer,
      setScope: ({ name }) => this.change({ ...this.selection, scope: name }),
      select: (first) => this.select(first),
    });
    if (this.panel.contains(document.activeElement)) this.main.focus({ preventScroll: true });
    this.panel.replaceChildren(...children, this.status);
  }

  show(): void {
    this.showPage(this.sheet);
    this.showPanel();
    this.offers.cancelPreview();
  }

  /**
   * Goes to Keep if there is a doubt, and else to the heading. No button stands before either, so
   * Shift-Tab leads back to the page. Says whether the panel took the focus.
   */
  focusPanel(): boolean {
    const keep = this.panel.querySelector<HTMLElement>(".doubt button");
    const entry = keep ?? this.panel.querySelector<HTMLElement>("h2[tabindex]");
    entry?.focus();
    // To arrive is not yet to ask about a correction.
    this.offers.cancelPreview();
    return entry !== null;
  }

  preview(correction: Correction | undefined): void {
    const found = correction && this.desk.attempt(this.store.config, correction);
    this.showPage(found?.sheet ?? this.sheet);
  }

  perform(asked: Correction, gesture?: Gesture): void {
    const before = this.sheet;
    const found = this.desk.attempt(this.store.config, asked);
    if (!found) {
      this.say(asked.refusal, true);
      return;
    }
    const { changes, correction, held } = found;
    const { first = 0, scope, isStep } = this.selection;
    const file = this.desk.document.key;
    this.store.perform({ changes, file, line: first, description: correction.done });
    const wasDoubted = before.doubts.has(first) || before.openDoubts.includes(first);
    const movesOn = wasDoubted && (gesture === "keep" || (gesture === "key" && isStep));
    const nextDoubt = movesOn ? this.sheet.openDoubts[0] : undefined;
    if (nextDoubt !== undefined) this.select(nextDoubt, true);
    else
      this.change({
        ...this.selection,
        first: correction.focus ?? this.selection.first,
        line: undefined,
        scope: correction.setsApart ? "block" : scope,
      });
    this.onChange();
    const remark = held ? `; line ${held} would have changed too, and is held as it was` : "";
    this.say(correction.done + remark);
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

  pointAt(line: number | undefined): void {
    this.change({ ...this.selection, line });
  }

  selectWords(stretch: Stretch): void {
    this.change({ ...this.selection, word: wordAt(this.page.element, stretch) });
  }

  private click(event: MouseEvent): void {
    const { part, line, end, stretch, isFixed } = aimOf(this.sheet, event);
    if (event.shiftKey && this.part && end !== undefined) {
      getSelection()?.removeAllRanges();
      this.perform(endAt(this.drafter, this.part, end));
      return;
    }
    this.say(isFixed ? FIXED : "");
    this.change({ first: part?.first, line, word: stretch && wordAt(this.page.element, stretch) });
  }

  toggleOutput(): void {
    const showsOutput = !this.showsOutput;
    this.page.element.hidden = showsOutput;
    this.output.hidden = !showsOutput;
    this.select(this.selection.first);
  }
}
