// The reasons for which text may be hidden in a comment. They are stated apart from the reader's
// rules on purpose: a rule that grows too eager must not take its check along.
import type { Line } from "../document.js";
import type { Opened } from "../read/copies/mail.js";
import type { Source } from "../read/index.js";
import { isFurniture } from "./furniture.js";

/** What is known of a file, once its lines are seen to be as they were typed. */
export interface Accounts {
  rows: string[];
  mail: Opened["mail"];
  /** The lines that are shown. In a mail, only those of the part that was converted. */
  document: Line[];
  /** The numbers of the lines from which quoting was taken off. */
  quoted: Set<number>;
}

const STANZA = /^\W*local variables:(?:\n[#%; ]*[\w-]+:.*)*(?:\n[#%; ]*end)?$/i;
const MACHINE_FIELD =
  /^(?:From \S+ .*\d:\d\d|(?:received|return-path|message-id|mime-version|content-transfer-encoding):)/im;
const SUBJECT_FIELD = /^subject:/im;
const PERSON_FIELD = /^(?:from|to|cc|newsgroups):/im;
const ARCHIVE_LINK = /(?:previous|next) message|messages sorted by|thread (?:prev|next)/i;
const LIST_TAG = /^\[\S+\] /m;
const TIME_OF_DAY = /\d:\d\d/;
const ATTRIBUTION = /(?:wrote|writes):$/m;
const LIST_NAME = /^_+\n\S+ mailing list/m;
const FOOTER_MARK = /^(?:--|[-_]{20,}|-+ next part -+|-+BEGIN PGP SIGNATURE-+)$/;
const RULE = /^[-_]{20,}$/;
const LIST_BUSINESS = /@|:\/\/| at \S+\.|unsubscribe/i;
const NOTE = /^\[\w+\]:? /;
const LONGEST_FOOTER = 24;

const textOf = (lines: Line[]): string => lines.map(({ text }) => text).join("\n");

export function isStanza(lines: Line[]): boolean {
  return STANZA.test(textOf(lines));
}

function isPlainlyMail(above: string, below: string, isQuoted: boolean): boolean {
  const hasHeader =
    MACHINE_FIELD.test(above) || (SUBJECT_FIELD.test(above) && PERSON_FIELD.test(above));
  const isArchived = ARCHIVE_LINK.test(above) || (LIST_TAG.test(above) && TIME_OF_DAY.test(above));
  const isReply = isQuoted && ATTRIBUTION.test(above);
  return hasHeader || isArchived || isReply || LIST_NAME.test(below);
}

/**
 * Whether a line is in a part of the mail that only comes with the document, or is the reply to it.
 */
function isCoverText({ number }: Line, { mail, quoted }: Accounts): boolean {
  if (mail && number >= mail.enclosures) return false;
  if (mail && (number < mail.document.first || number > mail.document.last)) return true;
  return quoted.size > 0 && !quoted.has(number);
}

/** A footer is a few short pieces below all of the document, each under its mark or the stanza. */
function isFooter(lines: Line[], stanza: Line[], { document, mail }: Accounts): boolean {
  const [first] = lines;
  if (!first) return true;
  if (first.number < (document.at(-1)?.number ?? 0)) return false;
  if (mail && lines.some(({ number }) => number >= mail.enclosures)) return false;
  if (lines.some(({ text }) => NOTE.test(text))) return false;
  const starts = lines.flatMap(({ text }, at) => (at === 0 || FOOTER_MARK.test(text) ? at : []));
  const isShort = starts.every(
    (at, nth) => (starts[nth + 1] ?? lines.length) - at <= LONGEST_FOOTER,
  );
  const isBelowStanza = stanza.some(({ number }) => number < first.number);
  const isMarked = RULE.test(first.text)
    ? LIST_BUSINESS.test(textOf(lines))
    : FOOTER_MARK.test(first.text) || ARCHIVE_LINK.test(first.text);
  return isShort && (isBelowStanza || isMarked);
}

/** The first line of a comment, other than the stanza, for which there is no reason. */
export function wronglyHidden(source: Source, accounts: Accounts): Line | undefined {
  const { preamble, endMatter, stanza, headerLines } = source;
  const ofMail = endMatter.filter((lines) => lines !== stanza && !isFurniture(lines, accounts));
  const first = preamble[0] ?? ofMail[0]?.[0];
  if (!first) return undefined;
  const isQuoted = accounts.quoted.size > 0;
  if (!isPlainlyMail(textOf(preamble), textOf(ofMail.flat()), isQuoted)) return first;
  const isOwn = (line: Line): boolean => !isCoverText(line, accounts);
  const headerStart = headerLines[0]?.number ?? 0;
  const belowHeader = preamble.filter(isOwn).find(({ number }) => number > headerStart);
  const footers = ofMail.map((lines) => lines.filter(isOwn));
  return belowHeader ?? footers.find((lines) => !isFooter(lines, stanza, accounts))?.[0];
}
