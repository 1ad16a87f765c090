import type { Correction } from "../corrections/correction.js";
import { button } from "./dom.js";

/** The pointer crosses other buttons on its way, and each preview is a conversion. */
const PREVIEW_DELAY = 60;

/** Makes a button for a correction. One that `answers` is previewed, and may move on. */
export type Offer = (
  key: string,
  label: string,
  correction: () => Correction,
  traits?: { answers?: boolean; isPressed?: boolean },
) => HTMLElement;

/** How an answer was given: by Keep, by the key of a reading, or by a click on one. */
export type Gesture = "keep" | "key" | "click";

export interface Performer {
  perform(correction: Correction, gesture?: Gesture): void;
  /** With no correction, it shows the page as it is. */
  preview(correction: Correction | undefined): void;
}

function gestureOf(key: string, clicks: number): Gesture {
  if (key === "Enter") return "keep";
  return clicks === 0 ? "key" : "click";
}

/** The buttons that make corrections, and show them first. */
export class Offers {
  private pending: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly performer: Performer) {}

  cancelPreview(): void {
    clearTimeout(this.pending);
  }

  private previewSoon(correction?: () => Correction): void {
    this.cancelPreview();
    this.pending = setTimeout(() => this.performer.preview(correction?.()), PREVIEW_DELAY);
  }

  readonly offer: Offer = (key, label, correction, { answers = false, isPressed } = {}) => {
    const act = ({ detail: clicks }: MouseEvent): void => {
      if (!answers) this.performer.perform(correction());
      // The second click of a double one would answer a doubt that the user has not seen.
      else if (clicks < 2) this.performer.perform(correction(), gestureOf(key, clicks));
    };
    const made = button(key, label, act, { "aria-pressed": isPressed?.toString() });
    if (!answers) return made;
    // Not on entering: a button that appears under a resting pointer has not been pointed at.
    for (const event of ["mousemove", "focus"])
      made.addEventListener(event, () => this.previewSoon(correction));
    for (const event of ["mouseleave", "blur"])
      made.addEventListener(event, () => this.previewSoon());
    return made;
  };
}
