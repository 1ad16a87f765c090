// Which mentions of an old name are only listed, and why.
import { linesOfKind } from "../../pages/rst/regions.js";
import { stemOf } from "../../text/file-names.js";
import { labelledLinksIn, type Range } from "../../text/labelled-links.js";
import type { NameMention } from "../../text/name-mentions.js";
import { whyNotToEdit } from "../files/documents.js";
import type { Meaning } from "../files/old-names.js";
import { pageFormat } from "../files/page-formats.js";
import { hasExtension } from "../files/paths.js";
import { contentOf } from "../files/siblings.js";

export interface Mention extends NameMention {
  line: number;
}

/** A mention of a file by its old name. */
export interface Stale extends Mention, Meaning {
  /** Why it is not to be rewritten, if it is not. */
  obstacle?: string;
}

/** A file that has such mentions. */
export interface Mentioner {
  path: string;
  text: string;
  /** Those too that seem to mean a file which keeps its name. */
  mentions: Mention[];
  encoding: string | undefined;
  /** It was an argument, and not found by a search. */
  isNamed: boolean;
  isIgnored: boolean;
}

/** Where the rewriting of a mention begins. */
export function startOfEdit({ start, folders, fresh }: Stale): number {
  return fresh.folders === undefined ? start : start - folders.length;
}

/** What stands from there on. A name that only gets a new suffix keeps its escapes. */
export function spellingNow(mention: Stale, text: string): string {
  const { name, start, end, fresh } = mention;
  const typed = text.slice(start, end);
  const keepsStem = stemOf(fresh.name) === stemOf(name);
  const now = keepsStem ? stemOf(typed) + fresh.name.slice(stemOf(name).length) : fresh.name;
  const path = (fresh.folders ?? "") + now;
  const isAddress = text.endsWith("](", startOfEdit(mention));
  return isAddress ? path.replaceAll(" ", "%20") : path;
}

const OLD_OR_FOREIGN = /\.txt|:\/\//i;
const YAML_OR_TOML_HEAD = /^(---|\+\+\+)\r?\n(?=[\w-]+ ?[:=])[\s\S]*?\n\1\r?\n/;

function obstacleToFile({ path, text, isNamed, isIgnored }: Mentioner): string | undefined {
  if (isIgnored) return "the configuration ignores this file";
  const reason = isNamed ? undefined : whyNotToEdit(path, text);
  return reason && `${reason}, so name it to have it rewritten`;
}

async function markByLine(stale: Stale[], { path, text, encoding }: Mentioner): Promise<void> {
  const content = contentOf(path, { encoding, all: false });
  const isProposal = content !== undefined && content !== "text";
  const quoted = new Set(isProposal ? (await pageFormat(content)).literalLines(text) : []);
  const isRst = content === "rst" || hasExtension(path, [".rst"]);
  const inTables = new Set(isRst ? linesOfKind(text, "table") : []);
  const inTitles = new Set(isRst ? linesOfKind(text, "title") : []);
  const frontMatterLength = YAML_OR_TOML_HEAD.exec(text)?.[0].length ?? 0;
  const obstacleTo = (mention: Stale): string | undefined => {
    const { line, start, end, isGuess } = mention;
    const growth = spellingNow(mention, text).length - (end - startOfEdit(mention));
    if (quoted.has(line)) return "a proposal's literal block stays as it was typed";
    if (growth !== 0 && inTables.has(line))
      return "to rewrite it would move the columns of its table";
    if (growth > 0 && inTitles.has(line)) return "its title would outgrow the underline";
    if (start < frontMatterLength) return "in front matter it may be the old side of a redirect";
    return isGuess ? "a bare name from another folder may mean another file" : undefined;
  };
  for (const mention of stale) mention.obstacle = obstacleTo(mention);
}

/** A label that is a bare name stays one. */
function asLabel({ fresh }: Stale, { folders }: Mention): Stale["fresh"] {
  return folders === "" ? { name: fresh.name } : fresh;
}

/** A link changes whole or not at all, so a name in its label means and does what its target does. */
function withLabels(stale: Stale[], { text, mentions }: Mentioner): Stale[] {
  const settled = new Map(stale.map((mention) => [mention.start, mention]));
  const byOffset = new Map(mentions.map((mention) => [mention.start, mention]));
  const within = ([start, end]: Range): Mention[] =>
    Array.from({ length: end - start }, (_, step) => byOffset.get(start + step) ?? []).flat();
  for (const { target, labels } of labelledLinksIn(text)) {
    const leadsTo = settled.get(within(target)[0]?.start ?? -1);
    const targetStays = !leadsTo && OLD_OR_FOREIGN.test(text.slice(...target));
    for (const label of labels.flatMap(within)) {
      const own = settled.get(label.start);
      if (label.name === leadsTo?.name)
        settled.set(label.start, { ...leadsTo, ...label, fresh: asLabel(leadsTo, label) });
      else if (own && targetStays) own.obstacle = "it labels a link whose target stays";
    }
  }
  return [...settled.values()].sort((a, b) => a.start - b.start);
}

export async function withObstacles(stale: Stale[], file: Mentioner): Promise<Stale[]> {
  const obstacle = obstacleToFile(file);
  if (obstacle) return stale.map((mention) => ({ ...mention, obstacle }));
  await markByLine(stale, file);
  return withLabels(stale, file);
}
