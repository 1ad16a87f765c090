import { type Draft, type Edit, type ProseRun, plainText } from "../../rst/draft.js";
import { countReferences, nameKey } from "../../rst/references.js";
import { MAY_FOLLOW, MAY_PRECEDE } from "../../rst/syntax.js";
import { roleFor, withoutUrls } from "../../rst/urls.js";
import { WEB_ADDRESS } from "../../text/addresses.js";
import { eachMatch } from "../../text/matches.js";
import {
  documentAt,
  type Mention,
  mentionFinder,
  type NumberedDocument,
} from "../../text/mentions.js";
import { lastColumnRuns } from "./table-text.js";

const EMBEDDED_URL = /^([^<]*?)\s*<(\S+)>$/;
const LINE_BREAK = / *\n */;
const SEPARATOR_AT_END = /[\s,:]*$/;

type Finder = typeof documentAt;

function fits(text: string, start: number, end: number): boolean {
  return MAY_PRECEDE.test(text.charAt(start - 1)) && MAY_FOLLOW.test(text.charAt(end));
}

function mentionEdit({ text, offset }: ProseRun, mention: Mention): Edit[] {
  const { start, end } = mention;
  if (!fits(text, start, end)) return [];
  const lineBreak = LINE_BREAK.exec(text.slice(start, end))?.[0];
  const followsWord = text[start - 1] === " " && /\S/.test(text.charAt(start - 2));
  // The line break that stood inside moves to just before the role.
  if (lineBreak && followsWord)
    return [{ start: offset + start - 1, end: offset + end, text: lineBreak + roleFor(mention) }];
  return [{ start: offset + start, end: offset + end, text: roleFor(mention) }];
}

/**
 * Whether the text has named the document before `end`, so that a bare URL of it says nothing more.
 */
function isNamedBefore(text: string, end: number, { series, number }: NumberedDocument): boolean {
  return new RegExp(`^(?:${series}[\\s-]*0*|:${series}:\`)${number}\\b`, "i").test(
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
  eachMatch(WEB_ADDRESS, plain, ({ 0: url, index }) => {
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
      title?.replace(/\s+/, " ") === `${document.series.toUpperCase()} ${document.number}`;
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
    const document = documentAt(url);
    return keepsPepLinks && document?.series === "pep" ? undefined : document;
  };
  const findMentions = mentionFinder(draft.text);
  const noteTexts = new Set(draft.notes.map((note) => note.body[0]));
  const runs = [
    ...draft.prose.filter((run) => run.region.kind !== "title"),
    ...lastColumnRuns(draft),
  ];
  return runs.flatMap((run) => {
    const plain = plainText(run);
    return [
      ...findMentions(withoutUrls(plain)).flatMap((mention) => mentionEdit(run, mention)),
      ...urlEdits(run, plain, noteTexts.has(run.region), documentOf),
      ...linkEdits(run, references, documentOf),
    ];
  });
}
