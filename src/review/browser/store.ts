import { applyChange, type Change, checkChange, presentValue } from "../../config/changes.js";
import type { Config } from "../../config/formats.js";
import { listOf } from "../../config/validate.js";
import type { Site } from "../site.js";

const RETRY_MILLISECONDS = 1500;

/** What one action changed, and where, so that it can be shown again when it is undone. */
export interface Step {
  changes: Change[];
  file: string;
  line: number | undefined;
  description: string;
}

/** The configuration: what is known of the file on disk, and the changes that it still lacks. */
export class Store {
  private saved: Config;
  private unsaved: Change[];
  private readonly history = { undo: [] as Step[], redo: [] as Step[] };
  private isSending = false;
  private retry: ReturnType<typeof setTimeout> | undefined;
  config: Config;
  /** Why the last save failed, until one succeeds. */
  failure: string | undefined;

  constructor(
    private readonly site: Site,
    private readonly onChange: () => void,
  ) {
    this.saved = site.config;
    // A change that has since been saved by hand must not come back if it is then removed by hand.
    const stored = this.stored();
    const isSaved =
      JSON.stringify(stored.reduce(applyChange, this.saved)) === JSON.stringify(this.saved);
    this.unsaved = isSaved ? [] : stored;
    this.config = this.unsaved.reduce(applyChange, this.saved);
    this.keep();
  }

  get unsavedCount(): number {
    return this.unsaved.length;
  }

  private get storageKey(): string {
    return `pep2rst:${this.site.id}`;
  }

  private stored(): Change[] {
    try {
      return listOf(checkChange)(
        JSON.parse(localStorage.getItem(this.storageKey) ?? "[]"),
        "changes",
      );
    } catch {
      return this.unsaved ?? [];
    }
  }

  private keep(): void {
    try {
      localStorage.setItem(this.storageKey, JSON.stringify(this.unsaved));
    } catch {
      // Without storage, unsaved changes last as long as the page.
    }
  }

  private settle(): void {
    this.config = this.unsaved.reduce(applyChange, this.saved);
    this.onChange();
  }

  /** Makes the changes, and returns the step that would take them back. */
  private make(step: Step): Step {
    // With no server, other tabs add to the same list.
    if (!this.site.isServed) this.unsaved = this.stored();
    const changes = step.changes.map((change) => presentValue(this.config, change));
    this.unsaved = [...this.unsaved, ...step.changes];
    this.config = this.unsaved.reduce(applyChange, this.saved);
    this.keep();
    void this.synchronise();
    return { ...step, changes };
  }

  perform(step: Step): void {
    this.history.undo.push(this.make(step));
    this.history.redo = [];
  }

  can(way: "undo" | "redo"): boolean {
    return this.history[way].length > 0;
  }

  go(way: "undo" | "redo"): Step | undefined {
    const step = this.history[way].pop();
    if (step) this.history[way === "undo" ? "redo" : "undo"].push(this.make(step));
    return step;
  }

  private async send(changes: Change[]): Promise<Config> {
    const request = {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(changes),
    };
    const response = await fetch("config", request).catch(() => undefined);
    if (!response) throw new Error("the review's server does not answer");
    if (!response.ok) throw new Error(await response.text());
    return response.json();
  }

  /** Saves what is unsaved, and takes in what others have changed. A failure is tried again. */
  async synchronise(): Promise<void> {
    if (this.isSending || !this.site.isServed) return;
    clearTimeout(this.retry);
    this.isSending = true;
    const count = this.unsaved.length;
    try {
      this.saved = await this.send(this.unsaved);
      this.unsaved = this.unsaved.slice(count);
      this.failure = undefined;
      if (count > 0) this.keep();
    } catch (error) {
      this.failure = error instanceof Error ? error.message : String(error);
    }
    this.isSending = false;
    if (this.failure || this.unsaved[0])
      this.retry = setTimeout(() => this.synchronise(), this.failure ? RETRY_MILLISECONDS : 0);
    this.settle();
  }

  /** Takes in what the disk or another tab has by now. */
  refresh(): void {
    if (this.site.isServed) {
      void this.synchronise();
      return;
    }
    this.unsaved = this.stored();
    this.settle();
  }
}
