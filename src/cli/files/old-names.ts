import { existsSync } from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { numberIn } from "../../publish/archive.js";
import { entryOf } from "../../publish/index-page/entry.js";
import { stemOf } from "../../text/file-names.js";
import { type NameMention, OLD_SUFFIX } from "../../text/name-mentions.js";
import { realOrPlain } from "./outputs.js";
import { pageText } from "./own-pages.js";
import { pageFormat } from "./page-formats.js";
import { hasExtension, withSlashes } from "./paths.js";
import { readLimited } from "./read-file.js";
import { contentOf } from "./siblings.js";

/** The "./" or "/" that a path opens with. */
const LEADING_SLASH = /^\.?\//;

/** What a mention of an old name stands for. */
export interface Meaning {
  /** The suffix that the file has now. */
  suffix: string;
  /** It is a bare name such as any project may have, outside the file's folder. */
  isGuess: boolean;
}

/** The files that are no longer named `.txt`: by this run, or by an earlier one. */
export class OldNames {
  /** From the old path to the new. */
  private readonly newPaths = new Map<string, string>();
  private readonly byName = new Map<string, string[]>();
  private readonly numbers = new Map<string, string>();

  /** `renamed` is from this run, and `files` are all that stand in its folders. */
  constructor(
    renamed: Map<string, string>,
    files: string[],
    private readonly encoding: string | undefined,
  ) {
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

  /** The new suffix of the file that a symbolic link at `path` leads to, if that was renamed. */
  suffixOfTarget(path: string, target: string): string | undefined {
    const typed = resolve(dirname(path), target);
    const real = join(realOrPlain(dirname(typed)), basename(typed));
    const fresh = this.newPaths.get(typed) ?? this.newPaths.get(real);
    return fresh && extname(fresh);
  }

  /**
   * What a mention in `from` means. That is the file at that path from there, or else any whose
   * path ends so, if all of those have one new suffix.
   */
  async meaningOf({ folders, name }: NameMention, from: string): Promise<Meaning | undefined> {
    const near = resolve(dirname(from), `./${folders}${name}`);
    const ending = `/${folders.replace(LEADING_SLASH, "")}${name}`;
    const isNear = this.newPaths.has(near) || existsSync(near);
    const meant = isNear
      ? [near]
      : (this.byName.get(name) ?? []).filter((path) => withSlashes(path).endsWith(ending));
    const suffixes = new Set(meant.map((path) => extname(this.newPaths.get(path) ?? "")));
    const [suffix] = suffixes;
    if (suffixes.size !== 1 || !suffix) return undefined;
    const isBare = !isNear && ending === `/${name}`;
    return { suffix, isGuess: isBare && !(await this.holdsOwnNumber(meant[0] ?? "")) };
  }

  /** `9-tea.txt` does, if that is proposal 9. The number of `sha256.txt` is no document's. */
  private async holdsOwnNumber(old: string): Promise<boolean> {
    const digits = numberIn(basename(old))?.digits;
    if (digits === undefined) return false;
    const number = this.numbers.get(old) ?? (await this.numberOf(old));
    this.numbers.set(old, number);
    return Number(digits) === Number.parseInt(number, 10);
  }

  private async numberOf(old: string): Promise<string> {
    const fresh = this.newPaths.get(old) ?? old;
    const format = await pageFormat(hasExtension(fresh, [".md"]) ? "markdown" : "rst");
    // In a dry run the file has its old name still.
    const text = pageText(readLimited(existsSync(fresh) ? fresh : old), this.encoding);
    return entryOf(basename(fresh), format.headOf(text)).number;
  }
}
