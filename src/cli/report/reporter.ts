import { isUtf8 } from "node:buffer";
import type { Difference } from "../../compare/difference.js";
import { type Diagnostic, diagnostic, isDoubt } from "../../diagnostics.js";
import { counted } from "../../text/counted.js";
import { EXIT } from "./failure.js";
import { annotation, colouredDiff, type Format, jsonText, textLine } from "./formats.js";
import { Channel, harmless, harmlessLine } from "./terminal.js";
import { differenceText } from "./word-diff.js";

/** A run that is over sooner shows no progress. */
const PROGRESS_DELAY = 300;
const PROGRESS_INTERVAL = 80;
const ERASE_LINE = "\r\x1b[K";

/** What --strict fails on besides doubts, and the name of each in the summary. */
const UNSETTLED: Record<string, string | undefined> = {
  "stale-answer": "stale answer",
  "passed-over": "suspect file",
};
/** Files of these statuses fail the run, so even --quiet says why. */
const FAULTY = new Set(["failed", "faulty", "mismatched"]);

export interface ReportOptions {
  format: Format;
  verbose?: boolean;
  quiet?: boolean;
  strict?: boolean;
  /** Standard output holds a document or a patch, and must hold nothing else. */
  carriesContent?: boolean;
  /** A file that is passed over, though it is named like a proposal, is a finding. */
  failsOnSuspects?: boolean;
}

/** What became of one file. `failed` is the status of one that could not be processed. */
export interface FileReport<Status extends string> {
  path: string;
  status: Status | "failed";
  /** What a page was compared with. */
  source?: string;
  diagnostics: (Diagnostic & { difference?: Difference })[];
  output?: string;
  /** Why it was skipped. */
  reason?: string;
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
  private readonly passedOver: { path: string; code: string; reason: string }[] = [];
  private readonly unsettled = new Map<string, number>();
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
    if (!this.err.isTerminal || this.options.quiet || Date.now() < this.nextProgress) return;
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

  /** A line of results, for people only. Why the run fails is said even under --quiet. */
  say(line: string, isFinding = false): void {
    this.clearProgress();
    if (this.options.format === "json" || (this.options.quiet && !isFinding)) return;
    (this.options.carriesContent ? this.err : this.out).write(`${harmlessLine(line)}\n`);
  }

  /** Counts what fails a run under --strict. */
  private failsStrict(found: Diagnostic): boolean {
    const noun = this.options.strict && (isDoubt(found) ? "doubt" : UNSETTLED[found.code]);
    if (!noun) return false;
    this.unsettled.set(noun, (this.unsettled.get(noun) ?? 0) + 1);
    this.found();
    return true;
  }

  /** A message that is about no processed file. */
  note(found: Diagnostic, path?: string, isFinding = false): void {
    if (isFinding) this.found();
    if (found.severity === "error") this.exitCode = EXIT.failure;
    const fails = this.failsStrict(found) || found.severity === "error" || isFinding;
    if (this.options.format === "json") this.general.push({ path, ...found });
    else if (fails || !this.options.quiet) this.tell(path, found);
  }

  /** A file of a search that is no proposal. It is suspect if it is named like the proposals. */
  passOver(path: string, { code, message: reason }: Diagnostic, isSuspect: boolean): void {
    this.passedOver.push({ path, code, reason });
    const advice = code === "no-header" ? "; name it, or use --all, to take it" : "";
    if (this.options.verbose) this.say(`passed over ${path}: ${reason}${advice}`);
    const message = `this is named like the proposals beside it, but was passed over: ${reason}${advice}`;
    if (isSuspect)
      this.note(diagnostic("passed-over", 1, message), path, this.options.failsOnSuspects);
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

  private showDifference(difference: Difference, { source = "", path }: FileReport<Status>): void {
    this.clearProgress();
    this.out.write(differenceText(difference, { source, page: path }, this.out.colors));
  }

  file({ patch, ...report }: FileReport<Status>): void {
    const { format, verbose, quiet } = this.options;
    const doubts = report.diagnostics.filter(isDoubt).length;
    this.counts[report.status] = (this.counts[report.status] ?? 0) + 1;
    this.doubts += doubts;
    if (report.status === "failed") this.exitCode = EXIT.failure;
    const isTold = (found: Diagnostic): boolean => {
      if (this.failsStrict(found) || found.severity === "error") return true;
      return quiet
        ? FAULTY.has(report.status) && found.severity === "warning"
        : verbose || !isDoubt(found);
    };
    const told = report.diagnostics.filter(isTold);
    if (format === "json") {
      const encoded =
        patch &&
        (isUtf8(patch) ? { patch: patch.toString() } : { patchBase64: patch.toString("base64") });
      this.files.push({ ...report, ...encoded });
      return;
    }
    for (const found of told) {
      const { difference } = found;
      if (difference && format === "text") this.showDifference(difference, report);
      else this.tell(report.path, found);
    }
    if (report.text !== undefined) this.out.writeContent(report.text);
    if (patch) this.showPatch(patch);
  }

  private summary(labels: Partial<Record<string, string>>): string {
    const counts = Object.entries(this.counts).map(
      ([status, count]) => `${count} ${labels[status] ?? status}`,
    );
    if (this.passedOver.length > 0) counts.push(`${this.passedOver.length} passed over`);
    const unsettled = [...this.unsettled]
      .map(([noun, count]) => counted(count, noun))
      .join(" and ");
    return `${counts.join(", ")}${unsettled && `; --strict fails on ${unsettled}`}\n`;
  }

  /** Prints the summary, and returns the exit code. `labels` rename statuses, as in a dry run. */
  finish({ isQuiet = false, countsDoubts = true, labels = {} } = {}): number {
    const { format, verbose, quiet, strict, carriesContent } = this.options;
    const { files, general: diagnostics, doubts, passedOver } = this;
    this.clearProgress();
    if (format === "json") {
      const summary = {
        ...this.counts,
        ...(passedOver[0] && { passedOver: passedOver.length }),
        doubts,
      };
      this.out.write(
        jsonText({ files, ...(passedOver[0] && { passedOver }), diagnostics, summary }),
      );
    } else if (!isQuiet && !quiet) {
      if (countsDoubts && doubts > 0 && !verbose && !strict)
        this.err.write(
          `${counted(doubts, "doubt")}: --verbose lists them, and "review" shows them\n`,
        );
      (carriesContent ? this.err : this.out).write(this.summary(labels));
    }
    return this.exitCode;
  }
}
