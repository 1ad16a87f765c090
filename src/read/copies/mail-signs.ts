// What makes a file plainly a mail. Only then may text around the document be hidden.

import type { Line } from "../../document.js";
import { ANY_FIELD_NAME } from "../../text/fields.js";

/** The line that opens each message of an mbox. */
export const FROM_LINE = "From \\S+ .{0,200}\\d:\\d\\d(?::\\d\\d)? .{0,20}\\d{4}.{0,8}\\n";
const ENVELOPE = new RegExp(`^${FROM_LINE}${ANY_FIELD_NAME}:`, "m");
const MACHINE_FIELD =
  /^(?:(?:Return-Path|Message-ID): *<|Received: +(?:from|by) |MIME-Version: *1|Content-Transfer-Encoding:)/im;
const SUBJECT_FIELD = /^Subject:/im;
/** A memo has "From:" and "To:" as well, but with names alone. Outlook adds the time sent. */
const ADDRESS_FIELD = /^(?:(?:From|To|Cc):.*(?:@| at \S+\.\w)|Newsgroups:|Sent:.*\d:\d\d)/im;
const ARCHIVE_LINK =
  /^[*-]? ?(?:(?:Previous|Next) message(?: \(by thread\))?:|Messages sorted by:)|\[Thread (?:Prev|Next)\]/m;
const ARCHIVE_ORDER = /Messages sorted by:/;
const MOST_ARCHIVE_LINKS = 6;
const ARCHIVE_CLOSING = /^More information about the \S+ mailing list$/;
/** "[Tea-talk] Warm pots", over the sender's address and the time of posting. */
const ARCHIVE_HEADING = /^\[[\w.-]+\] .*\n(?:.*\n)?(?=.*(?:@| at )).*\n.*\d:\d\d/m;
const SOMEONE_WROTE = /\b(?:wrote|writes):$/;
/** The footer that Mailman adds: a rule, the name of the list, and its address. */
const MAILMAN_FOOTER = /^_{40,}\n\S+ mailing list(?: -- |\n)\S+(?:@| at )\S/m;

const textOf = (lines: Line[]): string => lines.map(({ text }) => text).join("\n");

export function hasMailFields(text: string): boolean {
  const isAddressed = SUBJECT_FIELD.test(text) && ADDRESS_FIELD.test(text);
  return isAddressed || MACHINE_FIELD.test(text) || ENVELOPE.test(text);
}

/** Whether the lines above a document have a mail's header, or the heading of a list's archive. */
export function opensAsMail(above: Line[]): boolean {
  const text = textOf(above);
  return hasMailFields(text) || ARCHIVE_LINK.test(text) || ARCHIVE_HEADING.test(text);
}

/** Whether the lines above a quoted document say whose words it is: "On Monday, Ann wrote:". */
export function opensAsReply(above: Line[]): boolean {
  return above.some(({ text }) => SOMEONE_WROTE.test(text));
}

/** The index of the links that a list's archive puts below each post, or the length. */
export function findArchiveFooter(lines: Line[]): number {
  const isLink = ({ text }: Line): boolean => ARCHIVE_LINK.test(text) || ARCHIVE_CLOSING.test(text);
  const start = lines.findLastIndex((line) => !isLink(line)) + 1;
  const links = lines.slice(start);
  const isFooter = links.length <= MOST_ARCHIVE_LINKS && ARCHIVE_ORDER.test(textOf(links));
  return isFooter ? start : lines.length;
}

export function endsAsListMail(footer: Line[]): boolean {
  return MAILMAN_FOOTER.test(textOf(footer));
}
