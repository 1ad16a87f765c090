import { existsSync } from "node:fs";
import { basename, dirname, extname, resolve } from "node:path";
import { stemOf } from "../../text/file-names.js";
import { type NameMention, OLD_SUFFIX } from "../../text/name-mentions.js";
import { hasExtension, withSlashes } from "./paths.js";
import { contentOf } from "./siblings.js";

/** The "./" or "/" that a path opens with. */
const LEADING_SLASH = /^\.?\//;

/** The files that are no longer named `.txt`: by this run, or by an earlier one. */
export class OldNames {
  /** From the old path to the new. */
  private readonly newPaths = new Map<string, string>();
  private readonly byName = new Map<string, string[]>();

  /** `renamed` is from this run, and `files` are all that stand in its folders. */
  constructor(renamed: Map<string, string>, files: string[], encoding: string | undefined) {
    for (const [old, fresh] of renamed) this.newPaths.set(resolve(old), resolve(fresh));
    for (const path of files.filter((file) => hasExtension(file, [".rst", ".md"]))) {
      const old = resolve(stemOf(path) + OLD_SUFFIX);
      if (this.newPaths.has(old) || existsSync(old)) continue;
      // Only a proposal was renamed: "requirements.txt" is not the old name of "requirements.rst".
      const content = contentOf(path, { encoding, all: false });
      if (content !== undefined && content !== "text") this.newPaths.set(old, resolve(path));
    }
    const keepingName = files.filter((file) => hasExtension(file, [OLD_SUFFIX]));
    for (const path of new Set([
      ...this.newPaths.keys(),
      ...keepingName.map((file) => resolve(file)),
    ]))
      this.byName.set(basename(path), [...(this.byName.get(basename(path)) ?? []), path]);
  }

  names(): string[] {
    return [...this.newPaths.keys()].map((path) => basename(path));
  }

  /**
   * The new suffix of the file that a mention in `from` means. That is the file at that path from
   * there, or else any whose path ends so, if all of those have one new suffix.
   */
  newSuffix({ folders, name }: NameMention, from: string): string | undefined {
    const near = resolve(dirname(from), `./${folders}${name}`);
    const ending = `/${folders.replace(LEADING_SLASH, "")}${name}`;
    const meant =
      this.newPaths.has(near) || existsSync(near)
        ? [near]
        : (this.byName.get(name) ?? []).filter((path) => withSlashes(path).endsWith(ending));
    const suffixes = new Set(meant.map((path) => extname(this.newPaths.get(path) ?? "")));
    const [suffix] = suffixes;
    return suffixes.size === 1 && suffix !== "" ? suffix : undefined;
  }
}
