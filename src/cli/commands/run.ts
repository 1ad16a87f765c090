import { basename } from "node:path";
import { type Diagnostic, diagnostic } from "../../diagnostics.js";
import { draftOf } from "../../edit/fix/index.js";
import type { Format } from "../../formats/format.js";
import type { ConvertOptions, Style } from "../../options.js";
import { convertTraced, type Job, type TracedResult } from "../../pipeline.js";
import { countFaults } from "../../rst/faults.js";
import { isForSite, STYLE_RULES } from "../../styles.js";
import { isBuildFolder } from "../files/build-folders.js";
import { adviceOnHeaderless, globsFor } from "../files/glob-advice.js";
import { findInputs, type Input, type Search } from "../files/inputs.js";
import { suspicion } from "../files/neighbours.js";
import { pageText, sourceEncoding } from "../files/own-pages.js";
import { hasExtension } from "../files/paths.js";
import { readLimited, STANDARD_INPUT } from "../files/read-file.js";
import { type SettingFlags, Settings } from "../files/settings.js";
import { Siblings } from "../files/siblings.js";
import { asDiagnostic } from "../report/failure.js";
import { Reporter, type ReportOptions } from "../report/reporter.js";

export type CommonFlags = SettingFlags &
  Omit<ReportOptions, "carriesContent" | "failsOnSuspects"> & { all?: boolean };
type RunOptions = CommonFlags & ReportOptions & Pick<Search, "mayFindNothing">;
type Outcome = { status: string; diagnostics: Diagnostic[] };

export interface Loaded extends TracedResult {
  input: Input;
  /** How messages name the file. */
  name: string;
  bytes: Buffer;
}

const NOT_A_PROPOSAL = new Set([
  "empty-file",
  "binary-file",
  "html-page",
  "diff-file",
  "mailbox",
  "no-header",
]);

function isNoProposal({ status, diagnostics }: Outcome): boolean {
  return status === "failed" && NOT_A_PROPOSAL.has(diagnostics[0]?.code ?? "");
}

export function nameOf({ path }: Pick<Input, "path">): string {
  return path === STANDARD_INPUT ? "<stdin>" : path;
}

/** In a site, a file that has the style's suffix is one of its pages, whatever it looks like. */
function asFinishedPage(
  { path, isFinished }: Input,
  bytes: Buffer,
  job: Job,
): TracedResult | undefined {
  const { suffix, format } = STYLE_RULES[job.style ?? "classic"];
  if (job.from && !isFinished) return undefined;
  if (!isForSite(job.style) || !hasExtension(path, [suffix])) return undefined;
  const text = pageText(bytes, job.encoding);
  return { status: "skipped", text, source: text, origins: [], format, diagnostics: [] };
}

/** A `.txt` that was taken for reST, and would not build, may be plain text after all. */
function withAdviceIfFaulty(loaded: Loaded): Loaded {
  const { input, status, format, source } = loaded;
  const isTakenForRst = status === "skipped" && format === "rst";
  if (!isTakenForRst || !hasExtension(input.path, [".txt"])) return loaded;
  if (countFaults(draftOf(source)) === 0) return loaded;
  const message =
    "this was skipped as reST, but would not build; if it is plain text, convert it with --from text";
  return { ...loaded, diagnostics: [diagnostic("faulty-rst", 1, message)] };
}

/** A folder with no `.txt` may still have READMEs. */
function withGlobAdvice(found: Diagnostic, path: string): Diagnostic {
  if (found.code !== "no-match" || globsFor(path).length === 0) return found;
  return { ...found, message: `${found.message}; ${adviceOnHeaderless(path)}` };
}

/** What every command shares: settings, a reporter, and the way from arguments to results. */
export class Run<Status extends string> {
  readonly siblings: Siblings;
  private markdown: Format | undefined;

  private constructor(
    readonly settings: Settings,
    readonly reporter: Reporter<Status>,
    private readonly options: RunOptions,
  ) {
    const { encoding, from, all = false } = options;
    this.siblings = new Siblings({
      encoding,
      from,
      all,
      isIgnored: (path) => settings.isIgnored(path),
    });
  }

  static async start<Status extends string>(
    flags: RunOptions,
    statuses: Status[],
  ): Promise<Run<Status>> {
    const run = new Run(await Settings.load(flags), new Reporter(flags, statuses), flags);
    for (const file of run.settings.missingFiles()) {
      run.reporter.note(
        diagnostic("stale-answer", 1, `there are answers for ${file}, which does not exist`),
        run.settings.path,
      );
    }
    await run.prepareFor(run.settings.style);
    return run;
  }

  /** Loads what a style needs. That of the settings is ready from the start. */
  async prepareFor(style: Style): Promise<void> {
    if (STYLE_RULES[style].format !== "markdown") return;
    this.markdown = (await import("../../formats/markdown.js")).MARKDOWN;
  }

  /** The options for one file. Standard input has no name, and no siblings. */
  jobFor({ path, foundBy }: Input, overrides: ConvertOptions = {}): Job {
    const allowHeaderless = foundBy === undefined || this.options.all;
    const { markdown } = this;
    const job = { ...this.settings.optionsFor(path), allowHeaderless, markdown, ...overrides };
    if (!job.style || !isForSite(job.style) || path === STANDARD_INPUT) return job;
    return { ...job, fileName: basename(path), archive: this.siblings.archiveOf(path, job.style) };
  }

  async find(
    paths: string[],
    extensions: string[],
    rules: Pick<Search, "alsoTakes" | "skipsFolder"> = {},
  ): Promise<Input[]> {
    const inputs = await findInputs(paths, {
      ...rules,
      skipsFolder: (path) => isBuildFolder(path) || rules.skipsFolder?.(path) === true,
      extensions,
      mayFindNothing: this.options.mayFindNothing,
      report: (found, path) => this.reporter.note(withGlobAdvice(found, path), path),
    });
    return inputs.filter((input) => {
      if (!this.settings.isIgnored(input.path)) return true;
      if (input.foundBy === undefined)
        this.reporter.note(
          diagnostic("ignored", 1, "the configuration ignores this file"),
          input.path,
        );
      return false;
    });
  }

  /** Reads and converts one file. Whatever goes wrong is that file's failure alone. */
  load(input: Input, overrides: ConvertOptions = {}): Loaded {
    const name = nameOf(input);
    let doing = "read it";
    try {
      const bytes = readLimited(input.path);
      doing = "convert it";
      const encoding = sourceEncoding(bytes, this.options.encoding);
      const job = this.jobFor(input, { encoding, ...overrides });
      const result = asFinishedPage(input, bytes, job) ?? convertTraced(bytes, job);
      return { input, name, bytes, ...result };
    } catch (error) {
      const diagnostics = [asDiagnostic(error, doing)];
      return {
        input,
        name,
        bytes: Buffer.alloc(0),
        status: "failed",
        text: "",
        source: "",
        origins: [],
        diagnostics,
      };
    }
  }

  /** Loads the files one by one, passing over those of a search that are no proposals. */
  *sift<Result extends Outcome>(
    inputs: Input[],
    load: (input: Input) => Result,
  ): Generator<Result> {
    const fruitless = new Set(
      this.options.mayFindNothing ? [] : inputs.map((input) => input.foundBy),
    );
    const taken: string[] = [];
    const passedOver: [path: string, why: Diagnostic][] = [];
    for (const [index, input] of inputs.entries()) {
      this.reporter.progress(index, inputs.length);
      const loaded = load(input);
      const [why] = loaded.diagnostics;
      if (input.foundBy !== undefined && why && isNoProposal(loaded)) {
        passedOver.push([input.path, why]);
        continue;
      }
      fruitless.delete(input.foundBy);
      taken.push(input.path);
      yield loaded;
    }
    const isSuspect = suspicion(taken);
    for (const [path, why] of passedOver) this.reporter.passOver(path, why, isSuspect(path));
    for (const place of fruitless) {
      const advice = this.options.all ? "" : `; ${adviceOnHeaderless(place)}`;
      this.reporter.note(diagnostic("no-match", 1, `no file here is a proposal${advice}`), place);
    }
  }

  proposals(inputs: Input[]): Generator<Loaded> {
    return this.sift(inputs, (input) => withAdviceIfFaulty(this.load(input)));
  }
}
