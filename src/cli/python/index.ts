import { spawnSync } from "node:child_process";
import { type Diagnostic, diagnostic } from "../../diagnostics.js";
import { assetPath } from "../files/assets.js";
import { Failure } from "../report/failure.js";

const CANDIDATES = ["python3", "python", "/usr/bin/python3"];
const MISSING_PACKAGE = 3;

export interface Submission {
  name: string;
  text: string;
  /** For each line of the text, the line of the user's file; empty if they are the same. */
  origins: number[];
}

interface HelperResult {
  findings: { tool: "docutils" | "sphinx"; line: number; message: string }[];
}

function findingsOf({ findings }: HelperResult, { origins }: Submission): Diagnostic[] {
  const lineOf = (line: number): number => origins[line - 1] ?? origins.at(-1) ?? line;
  return findings.map(({ tool, line, message }) => diagnostic(tool, lineOf(line), message));
}

function notInstalled(python: string | undefined, sphinx: boolean): Failure {
  const name = sphinx ? "sphinx" : "docutils";
  const problem = python
    ? `${python} is not a Python that has ${name}`
    : `found no Python that has ${name}`;
  const advice = `install it with "python3 -m pip install ${name}" or "apt install python3-${name}", or name another with --python`;
  return new Failure("no-docutils", `${problem}; ${advice}`);
}

/** Passes the whole batch through docutils, in one process of the first Python that has it. */
export function runDocutils(
  submissions: Submission[],
  { python, sphinx = false }: { python?: string; sphinx?: boolean },
): Diagnostic[][] {
  const input = JSON.stringify({
    documents: submissions.map(({ name, text }) => ({ name, text })),
    sphinx,
  });
  for (const command of python ? [python] : CANDIDATES) {
    const { status, stdout, stderr } = spawnSync(command, ["-B", assetPath("helper.py")], {
      input,
      encoding: "utf8",
      maxBuffer: Number.POSITIVE_INFINITY,
    });
    if (status === 0 && stdout.startsWith("[")) {
      const results: HelperResult[] = JSON.parse(stdout);
      return submissions.map((submission, index) =>
        findingsOf(results[index] ?? { findings: [] }, submission),
      );
    }
    if (status !== MISSING_PACKAGE && stderr?.includes("Traceback")) {
      throw new Failure("no-docutils", `${command} failed: ${stderr.trim().split("\n").at(-1)}`);
    }
  }
  throw notInstalled(python, sphinx);
}
