import { convertTraced, type TracedResult } from "../convert.js";
import { diagnostic } from "../diagnostics.js";
import type { ConvertOptions } from "../options.js";
import { asDiagnostic } from "./failure.js";
import { findInputs, type Input } from "./inputs.js";
import { readLimited, STANDARD_INPUT } from "./read-file.js";
import { Reporter, type ReportOptions } from "./reporter.js";
import { type SettingFlags, Settings } from "./settings.js";

export type CommonFlags = SettingFlags & Omit<ReportOptions, "carriesContent">;

export interface Loaded extends TracedResult {
  input: Input;
  /** How messages name the file. */
  name: string;
  bytes: Buffer;
}

/** From this many files on, a run lasts long enough for V8 to optimise it. */
const BULK = 20;

/**
 * V8's optimising compiler competes with the conversion for most of a run, and does not pay that back.
 * Its flags change between versions, so they are set only for the one on which this was measured.
 */
async function tuneForBulk(): Promise<void> {
  if (!process.versions.node.startsWith("20.")) return;
  const { setFlagsFromString } = await import("node:v8");
  setFlagsFromString("--no-turbo-inlining");
  setFlagsFromString("--interrupt-budget=1000000");
}

const NOT_A_PROPOSAL = new Set(["empty-file", "binary-file", "html-page", "diff-file", "no-header"]);

export function isNoProposal({ status, diagnostics }: Pick<TracedResult, "status" | "diagnostics">): boolean {
  return status === "failed" && NOT_A_PROPOSAL.has(diagnostics[0]?.code ?? "");
}

function nameOf({ path }: Input): string {
  return path === STANDARD_INPUT ? "<stdin>" : path;
}

/** What every command shares: its settings, its reporter, and the way from arguments to converted files. */
export class Run<Status extends string> {
  private constructor(
    readonly settings: Settings,
    readonly reporter: Reporter<Status>,
  ) {}

  static async start<Status extends string>(
    flags: CommonFlags & ReportOptions,
    statuses: Status[],
  ): Promise<Run<Status>> {
    const run = new Run(await Settings.load(flags), new Reporter(flags, statuses));
    for (const file of run.settings.missingFiles()) {
      run.reporter.note(
        diagnostic("stale-answer", 1, `there are answers for ${file}, which does not exist`),
        run.settings.path,
      );
    }
    return run;
  }

  async find(paths: string[], extensions: string[]): Promise<Input[]> {
    const inputs = await findInputs(paths, { extensions, report: (found, path) => this.reporter.note(found, path) });
    if (inputs.length >= BULK) await tuneForBulk();
    return inputs.filter((input) => {
      if (!this.settings.isIgnored(input.path)) return true;
      if (input.foundBy === undefined)
        this.reporter.note(diagnostic("ignored", 1, "the configuration ignores this file"), input.path);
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
      return { input, name, bytes, ...convertTraced(bytes, { ...this.settings.optionsFor(input.path), ...overrides }) };
    } catch (error) {
      const diagnostics = [asDiagnostic(error, doing)];
      return { input, name, bytes: Buffer.alloc(0), status: "failed", text: "", source: "", origins: [], diagnostics };
    }
  }

  /** Converts the files one by one. Those that a search found and that are no proposals are passed over. */
  *proposals(inputs: Input[], load = (input: Input): Loaded => this.load(input)): Generator<Loaded> {
    const fruitless = new Set(inputs.map((input) => input.foundBy));
    for (const [index, input] of inputs.entries()) {
      this.reporter.progress(index, inputs.length);
      const loaded = load(input);
      if (input.foundBy !== undefined && isNoProposal(loaded)) continue;
      fruitless.delete(input.foundBy);
      yield loaded;
    }
    for (const place of fruitless) this.reporter.note(diagnostic("no-match", 1, "no file here is a proposal"), place);
  }
}
