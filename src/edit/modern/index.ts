import type { Diagnostic } from "../../diagnostics.js";
import type { Draft, Edit } from "../../rst/draft.js";
import type { Region } from "../../rst/regions.js";
import { removeLines } from "../lines.js";
import { type Rule, revise } from "../revise.js";
import { modernHeader } from "./header.js";
import { preferLinks } from "./links.js";
import { reportDirectLinks, useRoles } from "./roles.js";
import { listUncitedNotes } from "./uncited.js";

const STANZA = /^\.\.\s+(?:[#%;]+ *)?Local Variables:/i;
const UNSEEN = new Set<Region["kind"]>(["target", "comment"]);

function dropStanza(draft: Draft): Edit[] {
  const stanza = draft.regions.findLast((region) => region.kind === "comment" && STANZA.test(region.text));
  if (!stanza) return [];
  const edit = removeLines(draft, stanza.line, stanza.endLine);
  return [draft.text.slice(edit.end).trim() === "" ? { ...edit, end: draft.text.length } : edit];
}

/** The titles that have nothing to show before the next title of their level or a higher one. */
function emptyTitles(draft: Draft): Region[] {
  const levels: string[] = [];
  const levelOf = (title: Region): number => {
    const underline = draft.lines[title.line + 1]?.charAt(0) ?? "";
    return levels.includes(underline) ? levels.indexOf(underline) : levels.push(underline) - 1;
  };
  const seen = draft.regions.filter((region) => !UNSEEN.has(region.kind));
  return seen.filter((region, index) => {
    if (region.kind !== "title") return false;
    const [level, next] = [levelOf(region), seen[index + 1]];
    return !next || (next.kind === "title" && levelOf(next) <= level);
  });
}

/** Removes the sections that have been emptied since `original`, unless something links to them. */
function dropEmptiedSections(original: Draft): Rule {
  const wereEmpty = new Set(emptyTitles(original).map((title) => title.text));
  return (draft) => {
    const linked = new Set(draft.prose.flatMap((run) => run.spans.map((span) => span.inner.toLowerCase())));
    return emptyTitles(draft)
      .filter((title) => !wereEmpty.has(title.text) && !linked.has(title.text.toLowerCase()))
      .map((title) => removeLines(draft, title.line, title.endLine));
  };
}

/** Brings reST to the style that python/peps asks for today. `convert` and `fix` both end here. */
export function modernise(draft: Draft, diagnostics: Diagnostic[]): Draft {
  const rules = [
    modernHeader,
    dropStanza,
    preferLinks,
    dropEmptiedSections(draft),
    useRoles,
    listUncitedNotes,
    reportDirectLinks,
  ];
  return revise(draft, rules, diagnostics);
}
