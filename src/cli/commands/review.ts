import { createHash } from "node:crypto";
import { join, resolve } from "node:path";
import type { Config } from "../../config/formats.js";
import { byLine, type Diagnostic, oddsOf } from "../../diagnostics.js";
import { convertTraced, type Job } from "../../pipeline.js";
import { reviewOptions } from "../../review/desk.js";
import type { Site, SiteDocument } from "../../review/site.js";
import { STYLE_RULES } from "../../styles.js";
import { readLimited, STANDARD_INPUT } from "../files/read-file.js";
import { runDocutils, type Submission } from "../python/index.js";
import { Failure } from "../report/failure.js";
import { Channel } from "../report/terminal.js";
import { INDEX, pageNames, refuseForeignFiles, writeSite } from "../server/static-site.js";
import { type CommonFlags, type Loaded, Run } from "./run.js";

export interface ReviewFlags extends CommonFlags {
  outDir?: string;
  port?: number;
  open: boolean;
  python?: string;
  force?: boolean;
}

type ReviewRun = Run<"reviewed" | "skipped">;

const chanceOf = (odds: number): number => odds / (1 + odds);

/** How many of a file's doubts are likely to be faults. */
const likelyFaults = ({ diagnostics }: Loaded): number =>
  diagnostics.reduce((sum, found) => sum + chanceOf(oddsOf(found)), 0);

/** docutils' findings for each text, or none at all where it is not installed. */
function findingsOf(submissions: Submission[], flags: ReviewFlags): Diagnostic[][] {
  try {
    return runDocutils(submissions, flags);
  } catch (error) {
    if (error instanceof Failure) return [];
    throw error;
  }
}

/** The file as it is now, so that an edit to it shows after a reload. */
function presentBytes({ input, bytes }: Loaded): Buffer {
  try {
    return input.path === STANDARD_INPUT ? bytes : readLimited(input.path);
  } catch {
    return bytes;
  }
}

function siteOf(run: ReviewRun, files: Loaded[], config: Config, flags: ReviewFlags): Site {
  const { settings } = run;
  // It must not change with the configuration, or a rebuild would lose the unsaved answers.
  const id = createHash("sha256").update(resolve(settings.path)).digest("hex").slice(0, 16);
  const jobs = files.map(({ input }) => run.jobFor(input));
  const archives = [...new Set(jobs.flatMap(({ archive }) => archive ?? []))];
  const homeOf = ({ fileName, archive }: Job = {}): SiteDocument["home"] =>
    fileName && archive ? { fileName, archive: archives.indexOf(archive) } : undefined;
  const documents = files.map((file, at) => ({
    name: file.name,
    key: settings.keyOf(file.input.path),
    source: presentBytes(file).toString("base64"),
    home: homeOf(jobs[at]),
  }));
  const { style, encoding, from } = flags;
  return {
    id,
    isServed: flags.outDir === undefined,
    config,
    configPath: settings.path,
    style,
    encoding,
    from,
    archives: archives.map((archive) => archive.pages()),
    documents,
  };
}

function writeReview(run: ReviewRun, files: Loaded[], folder: string, flags: ReviewFlags): number {
  const pages = pageNames(files.map(({ input }) => input.relative));
  if (!flags.force) refuseForeignFiles(folder, pages);
  const isRst = STYLE_RULES[run.settings.style].format === "rst";
  const findings = isRst ? findingsOf(files, flags) : [];
  const site = siteOf(run, files, run.settings.config, flags);
  writeSite(
    folder,
    {
      ...site,
      documents: site.documents.map((document, at) => ({ ...document, findings: findings[at] })),
    },
    pages,
  );
  files.forEach(({ name: path, diagnostics }, at) => {
    const output = join(folder, pages[at] ?? INDEX);
    run.reporter.file({
      path,
      status: "reviewed",
      output,
      diagnostics: [...diagnostics, ...(findings[at] ?? [])].sort(byLine),
    });
  });
  run.reporter.say(`Open ${join(folder, INDEX)}`);
  return run.reporter.finish({ countsDoubts: false });
}

async function serveReview(run: ReviewRun, files: Loaded[], flags: ReviewFlags): Promise<number> {
  const { settings, reporter } = run;
  const byKey = new Map(files.map((file) => [settings.keyOf(file.input.path), file]));
  const findings = (key: string, config: Config): Diagnostic[] => {
    const file = byKey.get(key);
    const options = reviewOptions(flags, config, { key });
    if (!file || STYLE_RULES[options.style ?? "classic"].format !== "rst") return [];
    const result = convertTraced(presentBytes(file), run.jobFor(file.input, options));
    if (result.status !== "converted") return [];
    return findingsOf([{ ...result, name: key }], flags)[0] ?? [];
  };
  const site = (config: Config): Site => siteOf(run, files, config, flags);
  const { serve } = await import("../server/index.js");
  const address = await serve(
    { configPath: settings.path, keys: new Set(byKey.keys()), site, findings },
    flags.port ?? 0,
  );
  for (const { name: path, diagnostics } of files)
    reporter.file({ path, status: "reviewed", output: address, diagnostics });
  const exitCode = reporter.finish({ isQuiet: true });
  reporter.say(`The review is at ${address}`, true);
  reporter.say(`Changes are saved to ${settings.path}. Ctrl-C ends it.`);
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit());
  // With no browser to be had, the printed address still serves.
  if (flags.open && new Channel(1).isTerminal)
    await (await import("open")).default(address).catch(() => undefined);
  return exitCode;
}

export async function reviewCommand(paths: string[], flags: ReviewFlags): Promise<number> {
  const run: ReviewRun = await Run.start(flags, ["reviewed", "skipped"]);
  const files: Loaded[] = [];
  for (const loaded of run.proposals(await run.find(paths, [".txt"]))) {
    const { name: path, status, diagnostics } = loaded;
    if (status === "converted") files.push(loaded);
    else run.reporter.file({ path, status, diagnostics });
  }
  if (files.length === 0) return run.reporter.finish();
  files.sort(
    (a, b) => likelyFaults(b) - likelyFaults(a) || b.diagnostics.length - a.diagnostics.length,
  );
  return flags.outDir === undefined
    ? serveReview(run, files, flags)
    : writeReview(run, files, flags.outDir, flags);
}
