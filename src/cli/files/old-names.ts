import { existsSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { numberIn } from "../../publish/archive.js";
import { entryOf } from "../../publish/index-page/entry.js";
import { stemOf } from "../../text/file-names.js";
import { type NameMention, OLD_SUFFIX } from "../../text/name-mentions.js";
import { realOrPlain } from "./outputs.js";
import { pageText } from "./own-pages.js";
import { pageFormat } from "./page-formats.js";
import { formatByName, isNamedAsPage, isWithin, withSlashes } from "./paths.js";
import { readLimited } from "./read-file.js";
import { contentOf } from "./siblings.js";

/** The "./" or "/" that a path opens with. */
const LEADING_SLASH = /^\.?\//;

/** What a mention of an old name stands for. */
export interface Meaning {
  /** What is to be typed for it now. A file that stayed in its folder needs no `folders`. */
  fresh: { name: string; folders?: string };
  /** It is a bare name such as any project may have, outside the file's folder. */
  isGuess: boolean;
}

/** As typed before a file's name: "usage/", or nothing. */
function foldersFrom(folder: string, file: string): string {
  return withSlashes(relative(folder, file)).slice(0, -basename(file).length);
}

/** A path that was typed from some folder above starts there again, or else from the working folder. */
function foldersFromTop(top: string, file: string, typed: string): string {
  const opening = LEADING_SLASH.exec(typed)?.[0] ?? "";
  return opening + foldersFrom(isWithin(top, file) ? top : ".", file);
}

/** The files that have a new name: by this run, or, if it was only the suffix, by an earlier one. */
export class OldNames {
  /** From the old path to the new. */
  private readonly newPaths = new Map<string, string>();
  /** By its new path, the folder from which the mentions in a file were meant. */
  private readonly oldFolders = new Map<string, string>();
  private readonly byName = new Map<string, string[]>();
  private readonly numbers = new Map<string, string>();

  /** `renamed` is from this run, and `files` are all that stand in its folders. */
  constructor(
    renamed: Map<string, string>,
    files: string[],
    private readonly encoding: string | undefined,
    seeksEarlier: boolean,
  ) {
    for (const [old, fresh] of renamed) {
      this.newPaths.set(resolve(old), resolve(fresh));
      this.oldFolders.set(resolve(fresh), dirname(old));
    }
    for (const path of seeksEarlier ? files.filter(isNamedAsPage) : []) {
      const old = resolve(stemOf(path) + OLD_SUFFIX);
      if (this.newPaths.has(old) || existsSync(old)) continue;
      // Only a proposal was renamed: "requirements.txt" is not the old name of "requirements.rst".
      const content = contentOf(path, { encoding, all: false });
      if (content !== undefined && content !== "text") this.newPaths.set(old, resolve(path));
    }
    const names = new Set(this.names());
    const keepingName = files.filter((file) => names.has(basename(file)));
    for (const path of new Set([
      ...this.newPaths.keys(),
      ...keepingName.map((file) => resolve(file)),
    ]))
      this.byName.set(basename(path), [...(this.byName.get(basename(path)) ?? []), path]);
  }

  names(): string[] {
    return [...this.newPaths.keys()].map((path) => basename(path));
  }

  /** What a symbolic link at `path` is to lead to now, if its target was renamed. */
  newTarget(path: string, target: string): string | undefined {
    const typed = resolve(dirname(path), target);
    const real = join(realOrPlain(dirname(typed)), basename(typed));
    const fresh = this.newPaths.get(typed) ?? this.newPaths.get(real);
    if (!fresh) return undefined;
    const hasStayed = [typed, real].some((old) => dirname(old) === dirname(fresh));
    return hasStayed
      ? target.slice(0, -basename(target).length) + basename(fresh)
      : relative(dirname(path), fresh);
  }

  /**
   * What a mention in `from` means. That is the file at that path from there, or else any whose
   * path ends so, if all of those have one new name.
   */
  async meaningOf({ folders, name }: NameMention, from: string): Promise<Meaning | undefined> {
    const near = resolve(
      this.oldFolders.get(resolve(from)) ?? dirname(from),
      `./${folders}${name}`,
    );
    const ending = `/${folders.replace(LEADING_SLASH, "")}${name}`;
    const isNear = this.newPaths.has(near) || existsSync(near);
    const meant = isNear
      ? [near]
      : (this.byName.get(name) ?? []).filter((path) => withSlashes(path).endsWith(ending));
    const names = new Set(meant.map((path) => basename(this.newPaths.get(path) ?? "")));
    const [old = ""] = meant;
    const now = this.newPaths.get(old);
    if (names.size !== 1 || !now) return undefined;
    const isBare = !isNear && ending === `/${name}`;
    const top = old.slice(0, -ending.length);
    const way = isNear ? foldersFrom(dirname(from), now) : foldersFromTop(top, now, folders);
    return {
      fresh: { name: basename(now), folders: dirname(now) === dirname(old) ? undefined : way },
      isGuess: isBare && !(await this.holdsOwnNumber(old)),
    };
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
    const format = await pageFormat(formatByName(fresh) ?? "rst");
    // In a dry run the file has its old name still.
    const text = pageText(readLimited(existsSync(fresh) ? fresh : old), this.encoding);
    return entryOf(basename(fresh), format.headOf(text)).number;
  }
}
