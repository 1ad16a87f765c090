import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { byLine } from "../../diagnostics.js";
import { filePage, type ReviewedFile } from "../../review/file-page.js";
import { GENERATOR, type Site } from "../../review/html.js";
import { indexPage, mostDoubtfulFirst } from "../../review/index-page.js";
import { cutIntoPassages, withDividers } from "../../review/passages.js";
import { Draft } from "../../rst/draft.js";
import { unescaped } from "../../rst/spans.js";
import { assetPath } from "../assets.js";
import { Failure } from "../failure.js";
import { withExtension } from "../paths.js";
import { runDocutils, type Submission } from "../python.js";
import { readIfPresent } from "../read-file.js";
import { type CommonFlags, type Loaded, Run } from "../run.js";
import { writeSafely } from "../write-file.js";

export interface ReviewFlags extends CommonFlags {
  outDir: string;
  python?: string;
  force?: boolean;
}

const INDEX = "index.html";
const ASSETS = ["review.js", "review.css"];
const UNSAFE_IN_NAME = /[^\p{L}\p{N}._-]+/gu;
const LINE_END = /\r*\n|\r/;
const TITLE = /^Title: *(.*)/m;

/** All pages lie in one folder, so their names are made distinct. */
function pageName(relative: string, taken: Set<string>): string {
  const stem = withExtension(relative, "").replace(UNSAFE_IN_NAME, "-").slice(-60);
  let name = `${stem}.html`;
  for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${stem}-${count}.html`;
  taken.add(name.toLowerCase());
  return name;
}

function prepare(loaded: Loaded, key: string, page: string): [ReviewedFile, Submission] {
  const { name, text, origins, diagnostics } = loaded;
  const draft = new Draft(text, origins);
  const sourceLines = loaded.source.replaceAll("\f", "").split(LINE_END);
  const passages = cutIntoPassages(draft, sourceLines.length);
  const title = unescaped(TITLE.exec(text)?.[1] ?? name);
  return [
    { name, key, title, page, sourceLines, rstLines: draft.lines, passages, diagnostics },
    { name, text, origins, page: withDividers(draft, passages) },
  ];
}

/** Adds docutils' pages and findings to the files, or returns why it could not. */
function render(prepared: [ReviewedFile, Submission][], flags: ReviewFlags): string | undefined {
  try {
    const verdicts = runDocutils(
      prepared.map(([, submission]) => submission),
      flags,
    );
    for (const [index, [file]] of prepared.entries()) {
      file.rendered = verdicts[index]?.html;
      file.diagnostics = [...file.diagnostics, ...(verdicts[index]?.findings ?? [])].sort(byLine);
    }
    return undefined;
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return error.message;
  }
}

function refuseForeignFiles(folder: string, pages: Iterable<string>): void {
  const isOurs = (name: string): boolean => readIfPresent(join(folder, name))?.includes(GENERATOR) ?? true;
  const strayAssets = existsSync(join(folder, INDEX)) ? [] : ASSETS.filter((name) => existsSync(join(folder, name)));
  const [foreign] = [...[...pages].filter((name) => !isOurs(name)), ...strayAssets];
  if (foreign)
    throw new Failure("output-exists", "this file is not part of a review; --force replaces it", join(folder, foreign));
}

export async function reviewCommand(paths: string[], flags: ReviewFlags): Promise<number> {
  const run = await Run.start(flags, ["reviewed", "skipped"]);
  const { settings, reporter } = run;
  const taken = new Set([INDEX]);
  const prepared: [ReviewedFile, Submission][] = [];
  for (const loaded of run.proposals(await run.find(paths, [".txt"]))) {
    const { input, name: path, status, diagnostics } = loaded;
    if (status === "converted")
      prepared.push(prepare(loaded, settings.keyOf(input.path), pageName(input.relative, taken)));
    else reporter.file({ path, status, diagnostics });
  }
  if (prepared.length === 0) return reporter.finish();
  if (!flags.force) refuseForeignFiles(flags.outDir, [INDEX, ...prepared.map(([file]) => file.page)]);
  const unrendered = render(prepared, flags);
  const files = mostDoubtfulFirst(prepared.map(([file]) => file));
  // Once answers are saved into the configuration, the next review starts afresh.
  const id = createHash("sha256")
    .update(JSON.stringify([resolve(flags.outDir), settings.config]))
    .digest("hex")
    .slice(0, 16);
  const site: Site = { id, config: settings.config, configPath: settings.path, unrendered };
  writeSafely(join(flags.outDir, INDEX), indexPage(site, files));
  for (const name of ASSETS) writeSafely(join(flags.outDir, name), readFileSync(assetPath(name)));
  for (const [index, file] of files.entries()) {
    const output = join(flags.outDir, file.page);
    writeSafely(output, filePage(site, file, files[index + 1]));
    reporter.file({ path: file.name, status: "reviewed", output, diagnostics: file.diagnostics });
  }
  if (unrendered) reporter.say(`The pages show reST only: ${unrendered}`);
  reporter.say(`Open ${join(flags.outDir, INDEX)}`);
  return reporter.finish({ countsDoubts: false });
}
