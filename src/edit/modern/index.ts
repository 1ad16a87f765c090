import type { Diagnostic } from "../../diagnostics.js";
import type { Draft, DraftNote, Edit, Revised } from "../../rst/draft.js";
import { countReferences, isLabelled, nameKey } from "../../rst/references.js";
import type { Region } from "../../rst/regions.js";
import { removeLines } from "../lines.js";
import { type Rule, revise } from "../revise.js";
import { mayLinkDirectly, reportDirectLinks } from "./direct-links.js";
import { modernHeader } from "./header.js";
import { closeSuspendedHyphens } from "./hyphens.js";
import { preferLinks } from "./links.js";
import { useRoles } from "./roles.js";
import { listUncitedNotes } from "./uncited.js";

const STANZA_COMMENT = /^\.\.\s+(?:[#%;]+ *)?Local Variables:/i;
const UNSEEN = new Set<Region["kind"]>(["target", "comment"]);

function dropStanza(draft: Draft): Edit[] {
  const stanza = draft.regions.findLast(
    (region) => region.kind === "comment" && STANZA_COMMENT.test(region.text),
  );
  if (!stanza) return [];
  const edit = removeLines(draft, stanza.line, stanza.endLine, "everything");
  return [draft.text.slice(edit.end).trim() === "" ? { ...edit, end: draft.text.length } : edit];
}

/** The titles that have nothing to show before the next title of their level or a higher one. */
function emptyTitles(draft: Draft): Region[] {
  const levels: string[] = [];
  const levelOf = (title: Region): number => {
    const underline = `${draft.lines[title.line + 1]?.charAt(0)} ${title.isOverlined}`;
    return levels.includes(underline) ? levels.indexOf(underline) : levels.push(underline) - 1;
  };
  const seen = draft.regions.filter((region) => !UNSEEN.has(region.kind));
  return seen.filter((region, index) => {
    if (region.kind !== "title") return false;
    const [level, next] = [levelOf(region), seen[index + 1]];
    return !next || (next.kind === "title" && levelOf(next) <= level);
  });
}

/**
 * Makes links of notes, and then removes the sections that this has emptied, unless something links
 * to them.
 */
function linkRules(mayGo: (note: DraftNote) => boolean): Rule[] {
  let wereEmpty = new Set<string>();
  const link: Rule = (draft) => {
    wereEmpty = new Set(emptyTitles(draft).map((title) => title.text));
    return preferLinks(draft, mayGo);
  };
  const dropEmptied: Rule = (draft) => {
    const emptied = emptyTitles(draft).filter((title) => !wereEmpty.has(title.text));
    const linked = emptied[0] && countReferences(draft);
    const aboves = new Map(
      emptied[0] && draft.regions.map((region, at) => [region, draft.regions[at - 1]]),
    );
    const holdsPlace = (above: Region | undefined): boolean =>
      isLabelled(above) || above?.kind === "transition";
    return emptied
      .filter((title) => !linked?.has(nameKey(title.text)) && !holdsPlace(aboves.get(title)))
      .map(({ line, endLine, isOverlined }) =>
        removeLines(draft, isOverlined ? line - 1 : line, endLine, "words"),
      );
  };
  return [link, dropEmptied];
}

export interface ModernOptions {
  /** The PEPs that may link to other PEPs directly. */
  directLinkPeps: readonly number[];
  /** A header value that python/peps accepts stays byte for byte. */
  keepsAccepted: boolean;
  /** A note that another file may cite stays a note. */
  mayBeCitedElsewhere?: (label: string) => boolean;
}

/** Brings reST to the style that python/peps asks for today. `convert` and `fix` both end here. */
export function modernise(
  rst: Revised,
  options: ModernOptions,
  diagnostics: Diagnostic[],
): Revised {
  const { directLinkPeps, keepsAccepted, mayBeCitedElsewhere } = options;
  const mayGo = ({ label }: DraftNote): boolean => !mayBeCitedElsewhere?.(label);
  const rules: Rule[] = [
    (draft) => modernHeader(draft, keepsAccepted, diagnostics),
    dropStanza,
    ...linkRules(mayGo),
    (draft) => useRoles(draft, mayLinkDirectly(draft, directLinkPeps)),
    (draft) => listUncitedNotes(draft, mayGo),
    closeSuspendedHyphens,
    (draft) => {
      reportDirectLinks(draft, directLinkPeps, diagnostics);
      return [];
    },
  ];
  return revise(rst, rules, diagnostics);
}
