import { type Draft, type Edit, type ProseRun, plainText } from "../../rst/draft.js";
import { countReferences, nameKey } from "../../rst/references.js";
import { MAY_FOLLOW, MAY_PRECEDE } from "../../rst/syntax.js";
import {
  MENTION,
  type Numbered,
  numberedDocument,
  roleFor,
  URL,
  withoutUrls,
} from "../../rst/urls.js";
import { eachMatch } from "../../text/matches.js";
import { lastColumnRuns } from "./table-text.js";

const EMBEDDED_URL = /^([^<]*?)\s*<(\S+)>$/;
const SEPARATOR_AT_END = /[\s,:]*$/;

type Finder = typeof numberedDocument;

function fits(text: string, start: number, end: number): boolean {
  return MAY_PRECEDE.test(text.charAt(start - 1)) && MAY_FOLLOW.test(text.charAt(end));
}

function mentionEdits({ text, offset }: ProseRun, plain: string): Edit[] {
  const edits: Edit[] = [];
  eachMatch(MENTION, plain, ({ 0: whole, 1: series, 2: space = "", 3: number = "", index }) => {
    if (!fits(text, index, index + whole.length)) return;
    const role = roleFor({ role: series === "PEP" ? "pep" : "rfc", number, anchor: "" });
    // The line break that stood inside moves to just before the role.
    const movesBreak =
      space.includes("\n") && text[index - 1] === " " && /\S/.test(text.charAt(index - 2));
    const start = offset + index - Number(movesBreak);
    edits.push({
      start,
      end: offset + index + whole.length,
      text: movesBreak ? space + role : role,
    });
  });
  return edits;
}

/** Whether the text has named the document before `end`, so that a bare URL of it says nothing more. */
function isNamedBefore(text: string, end: number, { role, number }: Numbered): boolean {
  return new RegExp(`^(?:${role}[\\s-]*0*|:${role}:\`)${number}\\b`, "i").test(
    text.slice(0, Math.min(end, 30)),
  );
}

function urlEdits(
  { text, offset }: ProseRun,
  plain: string,
  isNote: boolean,
  documentOf: Finder,
): Edit[] {
  const edits: Edit[] = [];
  eachMatch(URL, plain, ({ 0: url, index }) => {
    const document = documentOf(url);
    const end = index + url.length;
    if (!document || !fits(text, index, end)) return;
    if (isNote && !document.anchor && end === text.length && isNamedBefore(text, index, document)) {
      const start =
        index -
        (SEPARATOR_AT_END.exec(text.slice(Math.max(index - 40, 0), index))?.[0].length ?? 0);
      edits.push({ start: offset + start, end: offset + end, text: "" });
    } else {
      edits.push({ start: offset + index, end: offset + end, text: roleFor(document) });
    }
  });
  return edits;
}

/** A named link is a target too, and stays while anything else refers to it. */
function linkEdits(
  { spans, offset, text }: ProseRun,
  references: Map<string, number>,
  documentOf: Finder,
): Edit[] {
  return spans.flatMap(({ kind, inner, start, end }) => {
    const [, title, url = ""] = (kind === "link" && EMBEDDED_URL.exec(inner)) || [];
    const document = documentOf(url);
    if (!document || (text[end - 2] !== "_" && references.has(nameKey(title ?? "")))) return [];
    const isPlainName =
      title?.replace(/\s+/, " ") === `${document.role.toUpperCase()} ${document.number}`;
    return [
      {
        start: offset + start,
        end: offset + end,
        text: roleFor(document, isPlainName ? "" : title),
      },
    ];
  });
}

/** Names and URLs of PEPs and RFCs become roles, outside titles and code. */
export function useRoles(draft: Draft, keepsPepLinks: boolean): Edit[] {
  const references = countReferences(draft);
  const documentOf: Finder = (url) => {
    const document = numberedDocument(url);
    return keepsPepLinks && document?.role === "pep" ? undefined : document;
  };
  const noteTexts = new Set(draft.notes.map((note) => note.body[0]));
  const runs = [
    ...draft.prose.filter((run) => run.region.kind !== "title"),
    ...lastColumnRuns(draft),
  ];
  return runs.flatMap((run) => {
    const plain = plainText(run);
    const outsideUrls = withoutUrls(plain);
    return [
      ...mentionEdits(run, outsideUrls),
      ...urlEdits(run, plain, noteTexts.has(run.region), documentOf),
      ...linkEdits(run, references, documentOf),
    ];
  });
}
