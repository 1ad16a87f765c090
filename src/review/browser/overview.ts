import { settingsOf } from "../../config/files.js";
import type { Config } from "../../config/formats.js";
import { counted } from "../../text/counted.js";
import { Desk, reviewOptions } from "../desk.js";
import { fragmentOf, type Site, type SiteDocument } from "../site.js";
import { make } from "./dom.js";

interface Tally {
  title: string;
  open: number;
  warnings: number;
}

/** Conversions stop after this long, so that the page stays quick to the hand. */
const SLICE_MILLISECONDS = 40;

/** The list of files, and how far each has come. Their doubts are counted a few at a time. */
export class Overview {
  readonly main = make("main", { class: "overview", tabindex: -1 });
  /** By the file and its options. */
  private readonly tallies = new Map<string, Tally>();
  private counting: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly site: Site) {}

  private count(config: Config, document: SiteDocument, mayConvert: boolean): Tally | undefined {
    const key = JSON.stringify([document.key, reviewOptions(this.site, config, document)]);
    if (mayConvert && !this.tallies.has(key)) {
      const { title, openDoubts, result } = new Desk(this.site, document).sheet(config);
      const warnings = [...result.diagnostics, ...(document.findings ?? [])].filter(
        ({ severity }) => severity !== "notice",
      );
      this.tallies.set(key, { title, open: openDoubts.length, warnings: warnings.length });
    }
    return this.tallies.get(key);
  }

  private rowOf(config: Config, document: SiteDocument): HTMLElement {
    const { done, words = [] } = settingsOf(config, document.key);
    const answers =
      (reviewOptions(this.site, config, document).answers?.length ?? 0) + words.length;
    const cell = (count: number, name: string): HTMLElement =>
      make("td", { class: name }, count > 0 && String(count));
    const name = make(
      "td",
      {},
      make("a", { href: fragmentOf(document.key) }, document.name),
      make("span", { class: "title" }),
    );
    const cells = [
      name,
      cell(0, "open"),
      cell(answers, "answers"),
      cell(0, "warnings"),
      make("td", {}, done && "✓ Done"),
    ];
    return make("tr", { class: done && "done" }, ...cells);
  }

  private fill(config: Config, rows: HTMLElement[], from: number): void {
    const deadline = performance.now() + SLICE_MILLISECONDS;
    for (const [at, document] of [...this.site.documents.entries()].slice(from)) {
      const tally = this.count(config, document, at === from || performance.now() < deadline);
      if (!tally) {
        this.counting = setTimeout(() => this.main.isConnected && this.fill(config, rows, at));
        return;
      }
      for (const [name, value] of Object.entries(tally))
        rows[at]?.querySelector(`.${name}`)?.replaceChildren(String(value || ""));
    }
  }

  show(config: Config): void {
    const { documents } = this.site;
    const done = documents.filter(({ key }) => settingsOf(config, key).done).length;
    const heads = ["File", "Open doubts", "Answers", "Warnings", "Review"].map((name) =>
      make("th", {}, name),
    );
    const rows = documents.map((document) => this.rowOf(config, document));
    this.main.replaceChildren(
      make("h1", {}, `${done} of ${counted(documents.length, "file")} done`),
      make("progress", { value: done, max: documents.length, "aria-label": "Files done" }),
      make("table", {}, make("thead", {}, make("tr", {}, ...heads)), make("tbody", {}, ...rows)),
    );
    clearTimeout(this.counting);
    this.fill(config, rows, 0);
  }
}
