import { type Block, type Document, type Line, verbatim } from "../document.js";
import type { PageTitle } from "../options.js";
import type { Source } from "../read/index.js";
import type { Home } from "./archive.js";
import { coverBlocks } from "./cover-note.js";
import { titleBlocks } from "./title-block.js";

export interface PageSettings {
  home: Home;
  /** That of the page's file. */
  suffix: string;
  title: PageTitle | undefined;
}

/** What a style makes of the parts around a document's text. */
export interface Frame {
  /** The source, less the parts that the style has no use for. */
  select(source: Source): Source;
  /** The whole document, from blocks whose inlines are marked. The blocks stay as they stand. */
  publish(source: Source, blocks: Block[], page: PageSettings): Document;
}

function comment(lines: Line[]): Block[] {
  return lines.length > 0 ? [verbatim("comment", lines)] : [];
}

/** The body with its cover note and title block. What is not the document's goes in comments. */
export function allBlocks(source: Source, body: Block[]): Block[] {
  const cover = coverBlocks(source.coverNote);
  const top = source.titleBlock ? titleBlocks(source.titleBlock) : [];
  return [comment(source.preamble), cover, top, body, source.endMatter.flatMap(comment)].flat();
}
