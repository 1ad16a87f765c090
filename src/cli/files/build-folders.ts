import { existsSync } from "node:fs";
import { basename, join } from "node:path";

export const TOOLS_FOLDERS = ["_build", ".doctrees", ".hg", ".svn", ".bzr", ".jj", ".tox", "CVS"];
/** What Sphinx leaves in its output, and Python in a virtual environment. */
export const SIGNS_OF_BUILD = [".buildinfo", ".doctrees", "pyvenv.cfg"];

/** Whether a folder holds what a tool made or keeps, and so no page of a site. */
export function isBuildFolder(folder: string): boolean {
  if (TOOLS_FOLDERS.includes(basename(folder))) return true;
  return SIGNS_OF_BUILD.some((sign) => existsSync(join(folder, sign)));
}
