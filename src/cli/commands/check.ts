import { byLine, type Diagnostic } from "../../diagnostics.js";
import { draftOf } from "../../edit/fix/index.js";
import { reportDirectLinks } from "../../edit/modern/direct-links.js";
import { checkHeader } from "../../edit/modern/header.js";
import { runDocutils } from "../python/index.js";
import { loadAsItIs } from "./rst-files.js";
import { type CommonFlags, type Loaded, Run } from "./run.js";

export interface CheckFlags extends CommonFlags {
  sphinx?: boolean;
  python?: string;
}

const STYLE_RULES = new Set(["header-rule", "direct-link"]);

/** A converted file has had its header mended, and reports what could not be. reST is judged as it stands. */
function withStyleRules(
  { status, text, diagnostics }: Loaded,
  directLinkPeps: number[],
): Diagnostic[] {
  if (status !== "skipped") return diagnostics;
  const found: Diagnostic[] = [];
  const draft = draftOf(text);
  checkHeader(draft, found);
  reportDirectLinks(draft, directLinkPeps, found);
  return found;
}

export async function checkCommand(paths: string[], flags: CheckFlags): Promise<number> {
  const run = await Run.start(flags, ["passed", "faulty"]);
  const inputs = await run.find(paths, [".rst", ".txt"]);
  const files = [...run.sift(inputs, (input) => loadAsItIs(run, input))];
  const readable = files.filter((file) => file.status !== "failed");
  const verdicts = readable.length > 0 ? runDocutils(readable, flags) : [];
  for (const file of files) {
    if (file.status === "failed") {
      run.reporter.file({ path: file.name, status: "failed", diagnostics: file.diagnostics });
      continue;
    }
    const findings = verdicts.shift() ?? [];
    const own =
      run.settings.style === "modern"
        ? withStyleRules(file, run.settings.directLinkPeps)
        : file.diagnostics;
    const isFaulty = findings.length > 0 || own.some(({ code }) => STYLE_RULES.has(code));
    if (isFaulty) run.reporter.found();
    run.reporter.file({
      path: file.name,
      status: isFaulty ? "faulty" : "passed",
      diagnostics: [...own, ...findings].sort(byLine),
    });
  }
  return run.reporter.finish();
}
