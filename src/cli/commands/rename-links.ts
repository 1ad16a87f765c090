import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { type Diagnostic, diagnostic, Refusal } from "../../diagnostics.js";
import { lineCounter } from "../../pages/format.js";
import { linesOfKind } from "../../pages/rst/regions.js";
import { stemOf } from "../../text/file-names.js";
import { fileNameFinder, type NameMention, OLD_SUFFIX } from "../../text/name-mentions.js";
import { isBuildFolder } from "../files/build-folders.js";
import { editableText } from "../files/editable-text.js";
import { type Input, searchFolder } from "../files/inputs.js";
import { OldNames } from "../files/old-names.js";
import { realOrPlain } from "../files/outputs.js";
import { pageFormat } from "../files/page-formats.js";
import { hasExtension } from "../files/paths.js";
import { isFolder } from "../files/patterns.js";
import { readLimited } from "../files/read-file.js";
import { contentOf } from "../files/siblings.js";
import { writeSafely } from "../files/write-file.js";
import { asDiagnostic } from "../report/failure.js";
import type { RenameFlags, RenameStatus } from "./rename.js";
import type { Run } from "./run.js";

/** A mention of a file by its old name. */
interface Stale extends NameMention {
  line: number;
  suffix: string;
}

/** Why a mention is not to be rewritten, if it is not. */
type Obstacle = (mention: Stale) => string | undefined;

/** Every file of the folders among `paths`, and the other inputs, each once and by its name now. */
export function filesToSearch(
  paths: string[],
  inputs: Input[],
  moved: Map<string, string>,
): string[] {
  const search = { skipsFolder: isBuildFolder, report: () => undefined };
  const below = paths.filter(isFolder).flatMap((folder) => searchFolder(folder, search));
  const names = [...below, ...inputs].map(({ path }) => moved.get(path) ?? path);
  const byRealPath = new Map(names.filter(existsSync).map((path) => [realOrPlain(path), path]));
  return [...byRealPath.values()];
}

function rewritten(text: string, mentions: Stale[]): string {
  let result = "";
  let at = 0;
  for (const { suffixAt, suffix } of mentions) {
    result += text.slice(at, suffixAt) + suffix;
    at = suffixAt + OLD_SUFFIX.length;
  }
  return result + text.slice(at);
}

/** Lists the mentions of old names that remain, or rewrites them. */
export class LinkUpdate {
  private readonly oldNames: OldNames;
  private readonly findMentions: (text: string) => NameMention[];

  constructor(
    private readonly run: Run<RenameStatus>,
    private readonly flags: RenameFlags,
    private readonly files: string[],
    renamed: Map<string, string>,
  ) {
    this.oldNames = new OldNames(renamed, files, flags.encoding);
    this.findMentions = fileNameFinder(this.oldNames.names());
  }

  async carryOut(): Promise<void> {
    if (this.oldNames.names().length === 0) return;
    // The configuration knows a document by the name of its source.
    const configuration = resolve(this.run.settings.path);
    for (const path of this.files.filter((file) => resolve(file) !== configuration)) {
      try {
        await this.visit(path);
      } catch (error) {
        // A file past the size limit is taken for data, and a mere listing fails for no file.
        if (error instanceof Refusal || !this.flags.updateLinks) continue;
        const diagnostics = [asDiagnostic(error, "update its links")];
        this.run.reporter.file({ path, status: "failed", diagnostics });
      }
    }
  }

  private staleIn(text: string, path: string): Stale[] {
    const lineAt = lineCounter(text, 1);
    return this.findMentions(text).flatMap((mention) => {
      const suffix = this.oldNames.newSuffix(mention, path);
      return suffix ? { ...mention, suffix, line: lineAt(mention.suffixAt) } : [];
    });
  }

  private async obstacleIn(text: string, path: string): Promise<Obstacle> {
    if (this.run.settings.isIgnored(path)) return () => "the configuration ignores this file";
    const content = contentOf(path, { encoding: this.flags.encoding, all: false });
    const isProposal = content !== undefined && content !== "text";
    const quoted = new Set(isProposal ? (await pageFormat(content)).literalLines(text) : []);
    const inTables = new Set(hasExtension(path, [".rst"]) ? linesOfKind(text, "table") : []);
    return ({ line, suffix }) => {
      if (quoted.has(line)) return "a proposal's literal block stays as it was typed";
      const movesColumns = suffix.length !== OLD_SUFFIX.length && inTables.has(line);
      return movesColumns ? "to rewrite it would move the columns of its table" : undefined;
    };
  }

  private describe({ name, suffix, line }: Stale, obstacle: string | undefined): Diagnostic {
    const { updateLinks, dryRun } = this.flags;
    const newName = stemOf(name) + suffix;
    if (updateLinks && !obstacle) {
      const verb = dryRun ? "would be" : "was";
      return diagnostic("mended", line, `${name} ${verb} rewritten as ${newName}`);
    }
    const advice = obstacle ?? "--update-links rewrites it";
    const verb = dryRun ? "would be" : "is now";
    return diagnostic("old-name", line, `${name} ${verb} ${newName}; ${advice}`);
  }

  private async visit(path: string): Promise<void> {
    const { reporter } = this.run;
    const editable = editableText(readLimited(path));
    const stale = editable ? this.staleIn(editable.text, path) : [];
    if (!editable || stale.length === 0) return;
    const obstacleTo = await this.obstacleIn(editable.text, path);
    const diagnostics = stale.map((mention) => this.describe(mention, obstacleTo(mention)));
    const free = stale.filter((mention) => !obstacleTo(mention));
    if (!this.flags.updateLinks || free.length === 0) {
      for (const found of diagnostics) reporter.note(found, path);
      return;
    }
    if (!this.flags.dryRun) writeSafely(path, editable.encode(rewritten(editable.text, free)));
    reporter.file({ path, status: "updated", diagnostics });
  }
}
