import { workspace } from "./cli.js";
import { optional } from "./tools.js";

export const sphinx = optional("sphinx");

/** Builds these pages with no setting of ours, as a project that was there before would. */
export function buildSite(pages) {
  const index = "Site\n====\n\n.. toctree::\n   :glob:\n\n   *\n";
  const { spawn, read } = workspace({ ...pages, "index.rst": index, "conf.py": "" });
  const { stderr } = spawn(sphinx, ["-m", "sphinx", "-q", ".", "_build"]);
  return { warnings: stderr, html: (name) => read(`_build/${name}.html`) };
}
