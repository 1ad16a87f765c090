import { isUtf8 } from "node:buffer";
import type { Diagnostic } from "../diagnostics.js";
import { EXIT } from "./failure.js";
import { annotation, colouredDiff, type Format, jsonText, textLine } from "./formats.js";
import { Channel, harmless, harmlessLine } from "./terminal.js";

/** A run that is over sooner shows no progress. */
const PROGRESS_DELAY = 300;
const PROGRESS_INTERVAL = 80;
const ERASE_LINE = "\r\x1b[K";

export interface ReportOptions {
  format: Format;
  verbose?: boolean;
  strict?: boolean;
  /** Standard output holds a document or a patch, and must hold nothing else. */
  carriesContent?: boolean;
}

/** What became of one file. `failed` is the status of one that could not be processed. */
export interface FileReport<Status extends string> {
  path: string;
  status: Status | "failed";
  diagnostics: Diagnostic[];
  output?: string;
  text?: string;
  patch?: Buffer;
}

/** Tells the results of a run in the chosen format, and works out its exit code. */
export class Reporter<Status extends string> {
  private readonly out = new Channel(1);
  private readonly err = new Channel(2);
  private readonly files: object[] = [];
  private readonly general: (Diagnostic & { path?: string })[] = [];
  private readonly counts: Record<string, number>;
  private doubts = 0;
  private exitCode: number = EXIT.success;
  private nextProgress = Date.now() + PROGRESS_DELAY;
  private showsProgress = false;

  constructor(
    private readonly options: ReportOptions,
    statuses: Status[],
  ) {
    this.counts = Object.fromEntries([...statuses, "failed"].map((status) => [status, 0]));
  }

  progress(done: number, total: number): void {
    if (!this.err.isTerminal || Date.now() < this.nextProgress) return;
    this.nextProgress = Date.now() + PROGRESS_INTERVAL;
    this.showsProgress = true;
    this.err.write(`${ERASE_LINE}${done} of ${total} files`);
  }

  private clearProgress(): void {
    if (this.showsProgress) this.err.write(ERASE_LINE);
    this.showsProgress = false;
  }

  private tell(path: string | undefined, diagnostic: Diagnostic): void {
    this.clearProgress();
    if (this.options.format === "text") this.err.write(textLine(path, diagnostic, this.err.colors));
    else (this.options.carriesContent ? this.err : this.out).write(annotation(path, diagnostic));
  }

  /** A line of results, for people only. */
  say(line: string): void {
    this.clearProgress();
    if (this.options.format !== "json") this.out.write(`${harmlessLine(line)}\n`);
  }

  /** A message that is about no processed file. */
  note(diagnostic: Diagnostic, path?: string): void {
    if (diagnostic.severity === "error") this.exitCode = EXIT.failure;
    if (diagnostic.code === "stale-answer" && this.options.strict) this.found();
    if (this.options.format === "json") this.general.push({ path, ...diagnostic });
    else this.tell(path, diagnostic);
  }

  /** Something was found or would change, which is exit code 1. */
  found(): void {
    this.exitCode = Math.max(this.exitCode, EXIT.findings);
  }

  private showPatch(patch: Buffer): void {
    this.clearProgress();
    if (this.out.isTerminal) this.out.write(colouredDiff(patch.toString(), this.out.colors));
    else this.out.write(this.options.carriesContent ? patch : harmless(patch.toString()));
  }

  file({ patch, ...report }: FileReport<Status>): void {
    const { format, verbose, strict } = this.options;
    const doubts = report.diagnostics.filter((diagnostic) => diagnostic.doubt).length;
    this.counts[report.status] = (this.counts[report.status] ?? 0) + 1;
    this.doubts += doubts;
    if (report.status === "failed") this.exitCode = EXIT.failure;
    if (strict && (doubts > 0 || report.diagnostics.some(({ code }) => code === "stale-answer"))) this.found();
    if (format === "json") {
      const encoded =
        patch && (isUtf8(patch) ? { patch: patch.toString() } : { patchBase64: patch.toString("base64") });
      this.files.push({ ...report, ...encoded });
      return;
    }
    for (const diagnostic of report.diagnostics)
      if (verbose || strict || !diagnostic.doubt) this.tell(report.path, diagnostic);
    if (report.text !== undefined) this.out.writeContent(report.text);
    if (patch) this.showPatch(patch);
  }

  /** Ends with the summary, and returns the exit code. */
  finish({ isQuiet = false, countsDoubts = true } = {}): number {
    const { format, verbose, strict, carriesContent } = this.options;
    this.clearProgress();
    if (format === "json") {
      this.out.write(
        jsonText({ files: this.files, diagnostics: this.general, summary: { ...this.counts, doubts: this.doubts } }),
      );
    } else if (!isQuiet) {
      if (countsDoubts && this.doubts > 0 && !verbose && !strict) {
        this.err.write(
          `${this.doubts} ${this.doubts === 1 ? "doubt" : "doubts"}: --verbose lists them, and "review" shows them\n`,
        );
      }
      const summary = Object.entries(this.counts).map(([status, count]) => `${count} ${status}`);
      (carriesContent ? this.err : this.out).write(`${summary.join(", ")}\n`);
    }
    return this.exitCode;
  }
}
