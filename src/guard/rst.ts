import { MAX_RST_LINE } from "../limits.js";
import type { Region } from "../rst/regions.js";
import { scan } from "../rst/scan.js";
import type { ShownTop } from "./header.js";
import { inTurn, noteKeysOf, type ReadBack } from "./reader.js";
import { labelsIn, noteKeys, type Showing, shownInline, shownText } from "./shown.js";
import { SIGN } from "./signs.js";

const FIELD_MARKER = /^:([\w-]+): $/;

/** A header's fields; or a title, and the markers and values of a field list in turn. */
function topOf(regions: Region[], showing: Showing): ShownTop {
  const top: ShownTop = { title: undefined, fields: [] };
  for (const { kind, text } of regions.filter((region) => region.text !== "..")) {
    const name = kind === "other" ? FIELD_MARKER.exec(text)?.[1] : undefined;
    const shown = shownInline(text, showing);
    if (kind === "title") top.title = shown;
    else if (kind === "field") top.fields.push(shown);
    else if (name) top.fields.push(`${name}:`);
    else if (kind === "paragraph") top.fields.push(`${top.fields.pop()} ${shown}`);
    else top.fields.push(SIGN.fault);
  }
  return top;
}

export const readRst: ReadBack = (lines, { masthead, blocks }) => {
  const regions = scan(lines);
  const before = inTurn(regions, ({ line, isOverlined }) => (isOverlined ? line - 1 : line));
  const notes = noteKeys(regions);
  const site = masthead && { labels: labelsIn(regions), notes: noteKeysOf(blocks) };
  const isTooWide = ({ line, endLine }: Region): boolean =>
    lines.slice(line, endLine).some(({ length }) => length > MAX_RST_LINE);
  const hasWideLine = lines.some(({ length }) => length > MAX_RST_LINE);
  return {
    topBefore: (line) =>
      topOf(before(line), { notes: new Set(), site: site && { ...site, notes: new Set() } }),
    shownBefore(line, showsComments) {
      const stretch = before(line);
      if (hasWideLine && stretch.some(isTooWide)) return SIGN.fault;
      return shownText(stretch, { notes, site, showsComments });
    },
  };
};
