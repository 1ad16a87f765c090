import { type Diagnostic, diagnostic } from "../diagnostics.js";
import type { PageFormat } from "./format.js";

/** Finds the names of a page that are taken in its site. Sphinx warns of only some. */
export class Clashes {
  /** The first page that had each label. */
  private readonly owners = new Map<string, string>();

  constructor(private readonly format: PageFormat) {}

  /** `path` is below the index. The pages are to be given one by one. */
  of(path: string, text: string): Diagnostic[] {
    const clashes = this.sharedLabels(path, text);
    const fault = this.format.faultOfPath(path);
    if (fault === undefined) return clashes;
    return [diagnostic("site-clash", 1, `${fault}; give it another name`), ...clashes];
  }

  private sharedLabels(path: string, text: string): Diagnostic[] {
    const clashes: Diagnostic[] = [];
    for (const { name, line } of this.format.labelsOf?.(text) ?? []) {
      const owner = this.owners.get(name) ?? path;
      this.owners.set(name, owner);
      if (owner === path) continue;
      const fault = `${owner} has the label "${name}" too, so a link may lead to the wrong page`;
      clashes.push(diagnostic("site-clash", line, `${fault}; change it throughout one of them`));
    }
    return clashes;
  }
}
