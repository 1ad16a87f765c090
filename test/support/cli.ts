import { spawnSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { onTestFinished } from "vitest";
import { root } from "./tools.js";

export const bin = join(root, "bin/pep2rst.js");

/** A scratch folder with these files in it, and ways to run things there. It goes when the test ends. */
export function workspace(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "pep2rst-test-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name) => join(folder, name);
  const write = (name, content) => {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(
      path(name),
      typeof content === "object" && !Buffer.isBuffer(content) ? JSON.stringify(content) : content,
    );
  };
  const spawn = (command, args, options = {}) => {
    const { status, stdout, stderr } = spawnSync(command, args, {
      cwd: folder,
      maxBuffer: 2 ** 28,
      ...options,
    });
    return { status, bytes: stdout, stdout: String(stdout), stderr: String(stderr) };
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  return {
    path,
    write,
    spawn,
    read: (name, encoding = "utf8") => readFileSync(path(name), encoding),
    list: () =>
      readdirSync(folder, { recursive: true, withFileTypes: true })
        .filter((entry) => !entry.isDirectory())
        .map((entry) => relative(folder, join(entry.parentPath ?? entry.path, entry.name)))
        .sort(),
    run: (...args) =>
      spawn(
        process.execPath,
        [bin, ...args.filter((arg) => typeof arg === "string")],
        args.find((arg) => typeof arg === "object"),
      ),
    /** Runs a shell command in which `pep2rst` is the command line. */
    shell: (script) =>
      spawn("bash", ["-c", `pep2rst() { "${process.execPath}" "${bin}" "$@"; }; ${script}`]),
  };
}
