import type { Draft, Edit } from "../rst/draft.js";
import { MENTION, NUMBERED_ROLE, numberedDocument, URL } from "../rst/urls.js";
import { labelKey } from "../text/labels.js";

const TARGET_LINE = /^ *\.\. _.*$/gm;
const NOTE_DOTS = /^( *)\.\. +(?=\[)/gm;
const LINK_ALIAS = /<[^<>`]+_>`/g;
const LINK_ADDRESS = /<(?:https?|ftp):[^<>\s]+>`/g;
const WORD_OR_MARK = /\p{L}+|[1-9]\d*|[.,;!?()"']/gu;
const MAIL_ADDRESS = /(?<![\w.+-])[\w.+-]{1,64}@[\w.-]+\w/g;
const KEYWORD_FIELD = /^(?:Version|Last-Modified):/i;
const SCHEME = /^\w+:\/\//;

/** A PEP is the same whether it is named, linked to or given as a role. */
function spellUrl(url: string): string {
  const document = numberedDocument(url);
  return document ? `${document.role} ${document.number}${document.anchor}` : "";
}

function wordsOf(text: string): string {
  const spelt = text
    .replace(TARGET_LINE, "")
    .replace(NOTE_DOTS, "$1")
    .replace(LINK_ALIAS, "")
    .replace(LINK_ADDRESS, "")
    .replace(NUMBERED_ROLE, (role: string, _name, title?: string) => title ?? role)
    .replace(URL, spellUrl);
  return spelt.toLowerCase().match(WORD_OR_MARK)?.join(" ") ?? "";
}

/** All that a reader could follow: URLs, mail addresses, and PEPs and RFCs by number. */
function destinationsOf(text: string): Set<string> {
  const urls = text.match(URL) ?? [];
  return new Set([
    ...urls.map((url) => spellUrl(url) || url.replace(SCHEME, "")),
    ...(text.match(MAIL_ADDRESS) ?? []),
    ...[...text.matchAll(NUMBERED_ROLE)].flatMap(([, role, , number, anchor = ""]) => [
      `${role} ${number}${anchor}`,
      `${role} ${number}`,
    ]),
    ...[...text.matchAll(MENTION)].map(([, series = "", , number]) => `${series.toLowerCase()} ${number}`),
  ]);
}

function faultsOf(draft: Draft): number {
  const notes = new Set([...draft.notes.map((note) => labelKey(note.label)), ...draft.autoNumbered().keys()]);
  const spans = draft.prose.flatMap((run) => run.spans);
  const broken = spans.filter(
    (span) => span.kind === "unclosed" || (span.kind === "citation" && !notes.has(labelKey(span.inner))),
  );
  return broken.length + draft.regions.filter((region) => region.kind === "fault").length;
}

/** The text without the fields that go, and without PEP numbers in the header, which become bare numbers. */
function withoutDroppedFields(draft: Draft): string {
  const fields = draft.regions.filter((region) => region.kind === "field");
  const kept = fields
    .filter((field) => !KEYWORD_FIELD.test(field.text))
    .map((field) => field.text.replace(MENTION, ""));
  return [...kept, draft.text.slice(draft.startOf(fields.at(-1)?.endLine ?? 0))].join("\n");
}

/**
 * Whether a revision kept the text: no word differs but in edits that say so, nothing that could be
 * followed is gone even from those, and no markup broke.
 */
export function isFaithful(before: Draft, edits: Edit[], after: Draft): boolean {
  const intended = before.edited(edits.filter((edit) => edit.rewords)).text;
  if (wordsOf(intended) !== wordsOf(after.text) || faultsOf(after) > faultsOf(before)) return false;
  const kept = destinationsOf(after.text);
  return [...destinationsOf(withoutDroppedFields(before))].every((destination) => kept.has(destination));
}
