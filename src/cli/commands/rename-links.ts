import { readlinkSync, renameSync, symlinkSync } from "node:fs";
import { basename, resolve } from "node:path";
import { type Diagnostic, diagnostic, Refusal } from "../../diagnostics.js";
import { lineCounter } from "../../pages/format.js";
import { counted } from "../../text/counted.js";
import { fileNameFinder, type NameMention } from "../../text/name-mentions.js";
import { editableText } from "../files/editable-text.js";
import { temporaryFor } from "../files/leftovers.js";
import { OldNames } from "../files/old-names.js";
import { readLimited } from "../files/read-file.js";
import { writeSafely } from "../files/write-file.js";
import { asDiagnostic } from "../report/failure.js";
import {
  type Mention,
  type Stale,
  spellingNow,
  startOfEdit,
  withObstacles,
} from "./rename-obstacles.js";
import type { Surroundings } from "./rename-search.js";
import type { CommonFlags, Run } from "./run.js";

export interface RenameFlags extends CommonFlags {
  dryRun?: boolean;
  updateLinks?: boolean;
  to?: string;
}

export type RenameStatus = "renamed" | "skipped" | "updated";

/** The old name of a file that was moved cannot be told afterwards. */
const AFTER_MOVE = "rewrite it, or move the file back and use --update-links";

function rewritten(text: string, mentions: Stale[]): string {
  let result = "";
  let at = 0;
  for (const mention of mentions) {
    result += text.slice(at, startOfEdit(mention)) + spellingNow(mention, text);
    at = mention.end;
  }
  return result + text.slice(at);
}

/** One line for a file. It shows a mention that stays, if any does, and counts the others. */
function summarised(diagnostics: Diagnostic[]): Diagnostic[] {
  const listed = diagnostics.filter(({ code }) => code === "old-name");
  const [shown] = listed.length > 0 ? listed : diagnostics;
  if (!shown || diagnostics.length === 1) return diagnostics;
  const total = counted(diagnostics.length, "old name");
  const tally = `${total} here, ${listed.length} left as typed; --verbose lists them`;
  return [{ ...shown, message: `${shown.message} (${tally})` }];
}

function retarget(link: string, target: string): void {
  const temporary = temporaryFor(link);
  symlinkSync(target, temporary);
  renameSync(temporary, link);
}

/** Lists the mentions of old names that remain, or rewrites them. */
export class LinkUpdate {
  private readonly oldNames: OldNames;
  private readonly findMentions: (text: string) => NameMention[];

  constructor(
    private readonly run: Run<RenameStatus>,
    private readonly flags: RenameFlags,
    private readonly surroundings: Surroundings,
    renamed: Map<string, string>,
  ) {
    this.oldNames = new OldNames(
      renamed,
      surroundings.files,
      flags.encoding,
      flags.to === undefined,
    );
    this.findMentions = fileNameFinder(this.oldNames.names());
  }

  async carryOut(): Promise<void> {
    if (this.oldNames.names().length === 0) return;
    const { files, symbolicLinks } = this.surroundings;
    for (const path of symbolicLinks) await this.attempt(path, () => this.visitSymbolicLink(path));
    // The configuration knows a document by the name of its source.
    const configuration = resolve(this.run.settings.path);
    for (const path of files.filter((file) => resolve(file) !== configuration))
      await this.attempt(path, () => this.visitFile(path));
  }

  private async attempt(path: string, visit: () => Promise<void> | void): Promise<void> {
    try {
      await visit();
    } catch (error) {
      // A file past the size limit is taken for data, and a mere listing fails for no file.
      if (error instanceof Refusal || !this.flags.updateLinks) return;
      const diagnostics = [asDiagnostic(error, "update its links")];
      this.run.reporter.file({ path, status: "failed", diagnostics });
    }
  }

  private async staleAmong(mentions: Mention[], path: string): Promise<Stale[]> {
    const stale: Stale[] = [];
    for (const mention of mentions) {
      const meaning = await this.oldNames.meaningOf(mention, path);
      if (meaning) stale.push({ ...mention, ...meaning });
    }
    return stale;
  }

  private describe(stale: Pick<Stale, "name" | "fresh" | "line" | "obstacle">): Diagnostic {
    const { name, fresh, line, obstacle } = stale;
    const { updateLinks, dryRun, to } = this.flags;
    const newName = (fresh.folders ?? "") + fresh.name;
    if (updateLinks && !obstacle) {
      const verb = dryRun ? "would be" : "was";
      return diagnostic("mended", line, `${name} ${verb} rewritten as ${newName}`);
    }
    const advice =
      obstacle ?? (to === undefined || dryRun ? "--update-links rewrites it" : AFTER_MOVE);
    const verb = dryRun ? "would be" : "is now";
    return diagnostic("old-name", line, `${name} ${verb} ${newName}; ${advice}`);
  }

  /** Tells what was found in a file, and edits it if any of that is to be mended. */
  private settle(path: string, found: Diagnostic[], edit: () => void): void {
    const { reporter } = this.run;
    const { format, verbose, dryRun } = this.flags;
    const diagnostics = format === "text" && !verbose ? summarised(found) : found;
    if (!found.some(({ code }) => code === "mended")) {
      for (const listed of diagnostics) reporter.note(listed, path);
      return;
    }
    if (!dryRun) edit();
    reporter.file({ path, status: "updated", diagnostics });
  }

  private visitSymbolicLink(path: string): void {
    const target = readlinkSync(path);
    const newTarget = this.oldNames.newTarget(path, target);
    if (!newTarget) return;
    const fresh = { name: basename(newTarget) };
    const isSearched = this.surroundings.isWithinPaths(path) && !this.run.settings.isIgnored(path);
    const obstacle = isSearched ? undefined : "it is outside the search, so retarget it yourself";
    const found = this.describe({ name: basename(target), fresh, line: 1, obstacle });
    const message = `this symbolic link's target ${found.message}`;
    this.settle(path, [{ ...found, message }], () => retarget(path, newTarget));
  }

  private async visitFile(path: string): Promise<void> {
    const editable = editableText(readLimited(path));
    if (!editable) return;
    const { text, encode } = editable;
    const lineAt = lineCounter(text, 1);
    const mentions = this.findMentions(text).map((each) => ({
      ...each,
      line: lineAt(each.start),
    }));
    const meant = await this.staleAmong(mentions, path);
    if (meant.length === 0) return;
    const stale = await withObstacles(meant, {
      path,
      text,
      mentions,
      encoding: this.flags.encoding,
      isNamed: this.surroundings.named.has(path),
      isIgnored: this.run.settings.isIgnored(path),
    });
    const free = stale.filter(({ obstacle }) => !obstacle);
    const found = stale.map((mention) => this.describe(mention));
    this.settle(path, found, () => writeSafely(path, encode(rewritten(text, free))));
  }
}
