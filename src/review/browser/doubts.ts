import { READINGS } from "../../options.js";
import type { Answers, Subject } from "./answers.js";

/** The doubts of a file's page: moving among them, and choosing their readings. */
export class Doubts {
  private readonly cards = [...document.querySelectorAll<HTMLElement>(".cards > .doubt")];
  current: HTMLElement | undefined;

  constructor(
    private readonly answers: Answers,
    private readonly onChange: () => void,
  ) {
    for (const card of this.cards) {
      card.addEventListener("focusin", () => this.mark(card));
      card
        .querySelector("select")
        ?.addEventListener("change", () => this.choose(card, card.querySelector("select")?.value));
      for (const button of card.querySelectorAll("button")) {
        // Pressing the chosen reading again takes the answer back.
        button.addEventListener("click", () =>
          this.choose(card, button.ariaPressed === "true" ? "" : button.dataset.reading),
        );
      }
    }
  }

  private subjectOf(card: HTMLElement): Subject {
    return JSON.parse(card.dataset.subject ?? "{}");
  }

  private choose(card: HTMLElement, value: string | undefined): void {
    this.mark(card);
    this.answers.choose(
      this.subjectOf(card),
      READINGS.find((reading) => reading === value),
    );
    this.onChange();
  }

  private mark(card: HTMLElement): void {
    this.current?.classList.remove("current");
    this.current = card;
    card.classList.add("current");
  }

  move(step: 1 | -1): void {
    const from = this.current ? this.cards.indexOf(this.current) : Math.min(-step, 0);
    const card = this.cards.at((from + step) % this.cards.length);
    if (!card) return;
    this.mark(card);
    card.focus({ preventScroll: true });
    this.reveal();
  }

  /** Brings the doubted lines into view. Their card stays at the foot of the window while its passage shows. */
  reveal(): void {
    const line = this.current?.closest(".passage")?.querySelector(`.line[data-n="${this.current.dataset.line}"]`);
    if (line) window.scrollBy(0, line.getBoundingClientRect().top - window.innerHeight / 4);
  }

  show(): void {
    let answered = 0;
    for (const card of this.cards) {
      const reading = this.answers.readingOf(this.subjectOf(card));
      answered += Number(reading !== undefined);
      card.classList.toggle("answered", reading !== undefined);
      const buttons = [...card.querySelectorAll("button")];
      for (const button of buttons) button.ariaPressed = String(button.dataset.reading === reading);
      const select = card.querySelector("select");
      if (select) select.value = buttons.some((button) => button.ariaPressed === "true") ? "" : (reading ?? "");
    }
    const progress = document.querySelector(".bar #progress");
    if (progress && this.cards.length > 0) progress.textContent = `${answered} of ${this.cards.length} answered`;
  }
}
