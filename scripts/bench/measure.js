import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const here = (path) => fileURLToPath(new URL(path, import.meta.url));
export const pep2rst = (...args) => [here("../../bin/pep2rst.js"), ...args];

// Extra certificates slow Node's start, which would flatter every ratio.
const { NODE_EXTRA_CA_CERTS: _unused, ...env } = process.env;

export function run(args) {
  const started = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, {
    env,
    stdio: ["ignore", "pipe", "pipe"],
    maxBuffer: 2 ** 30,
  });
  return { milliseconds: performance.now() - started, status, stderr: String(stderr) };
}

/** The median time of each job, run in alternation. A job's `clears` folder is removed before each run. */
export function medians(jobs, rounds) {
  const times = jobs.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, { args, clears, exits = [0] }] of jobs.entries()) {
      if (clears) rmSync(clears, { recursive: true, force: true });
      const { milliseconds, status, stderr } = run(args);
      if (!exits.includes(status))
        throw new Error(`node ${args.join(" ")} exited ${status}: ${stderr.slice(-400)}`);
      times[index].push(milliseconds);
    }
  }
  return times.map((all) => all.sort((a, b) => a - b)[Math.floor(all.length / 2)]);
}

export function peakMegabytes(args) {
  const report =
    'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';
  return Number(/peak (\d+)/.exec(run(["--import", report, ...args]).stderr)[1]) / 1024;
}
