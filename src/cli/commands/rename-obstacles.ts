// Which mentions of an old name are only listed, and why.
import { linesOfKind } from "../../pages/rst/regions.js";
import { labelledLinksIn, type Range } from "../../text/labelled-links.js";
import { type NameMention, OLD_SUFFIX } from "../../text/name-mentions.js";
import { whyNotToEdit } from "../files/documents.js";
import type { Meaning } from "../files/old-names.js";
import { pageFormat } from "../files/page-formats.js";
import { hasExtension } from "../files/paths.js";
import { contentOf } from "../files/siblings.js";

/** A mention of a file by its old name. */
export interface Stale extends NameMention, Meaning {
  line: number;
  /** Why it is not to be rewritten, if it is not. */
  obstacle?: string;
}

/** A file that has such mentions. */
export interface Mentioner {
  path: string;
  text: string;
  encoding: string | undefined;
  /** It was an argument, and not found by a search. */
  isNamed: boolean;
  isIgnored: boolean;
}

function obstacleToFile({ path, text, isNamed, isIgnored }: Mentioner): string | undefined {
  if (isIgnored) return "the configuration ignores this file";
  const reason = isNamed ? undefined : whyNotToEdit(path, text);
  return reason && `${reason}, so name it to have it rewritten`;
}

async function markByLine(stale: Stale[], { path, text, encoding }: Mentioner): Promise<void> {
  const content = contentOf(path, { encoding, all: false });
  const isProposal = content !== undefined && content !== "text";
  const quoted = new Set(isProposal ? (await pageFormat(content)).literalLines(text) : []);
  const inTables = new Set(hasExtension(path, [".rst"]) ? linesOfKind(text, "table") : []);
  for (const mention of stale) {
    const changesWidth = mention.suffix.length !== OLD_SUFFIX.length;
    if (quoted.has(mention.line))
      mention.obstacle = "a proposal's literal block stays as it was typed";
    else if (changesWidth && inTables.has(mention.line))
      mention.obstacle = "to rewrite it would move the columns of its table";
    else if (mention.isGuess)
      mention.obstacle = "a bare name from another folder may mean another file";
  }
}

/** A link changes whole or not at all, so its label does as its target does. */
function markByLink(stale: Stale[], text: string): void {
  const byOffset = new Map(stale.map((mention) => [mention.suffixAt, mention]));
  const within = ([start, end]: Range): Stale[] =>
    Array.from({ length: end - start }, (_, step) => byOffset.get(start + step) ?? []).flat();
  for (const { target, labels } of labelledLinksIn(text)) {
    const address = text.slice(...target).toLowerCase();
    if (!address.includes(OLD_SUFFIX)) continue;
    const [leadsTo] = within(target);
    const obstacle = leadsTo ? leadsTo.obstacle : "it labels a link whose target stays";
    for (const label of labels.flatMap(within))
      if (!leadsTo || label.name === leadsTo.name) label.obstacle = obstacle;
  }
}

export async function markObstacles(stale: Stale[], file: Mentioner): Promise<void> {
  const obstacle = obstacleToFile(file);
  if (obstacle) {
    for (const mention of stale) mention.obstacle = obstacle;
    return;
  }
  await markByLine(stale, file);
  markByLink(stale, file.text);
}
