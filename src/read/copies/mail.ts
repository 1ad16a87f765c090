import { type Diagnostic, diagnostic, Refusal } from "../../diagnostics.js";
import type { Span } from "../../document.js";
import { checkSize } from "../../limits.js";
import { bytesOf, byteText } from "../decode/code-pages.js";
import { decodeAs, encodingNamed } from "../decode/encodings.js";
import { decode, isMarked } from "../decode/index.js";
import { unifyLineEnds } from "../lines.js";
import { unflow } from "./flowed.js";
import { FROM_LINE, hasMailFields } from "./mail-signs.js";
import { entityOf, type Part, partsOf } from "./mime.js";

/** A file as text. In a mail, `document` is the lines of the part that is to be converted. */
export interface Opened {
  text: string;
  diagnostics: Diagnostic[];
  mail?: { head: Span; document: Span; enclosures: number };
}

const SNIFFED_LENGTH = 16 * 1024;
const OPENS_AS_MAIL = new RegExp(`^\\n*(?:${FROM_LINE})?[\\w-]+:`);
const NEXT_MESSAGE = new RegExp(`\\n${FROM_LINE}(?=[\\w-]+:)`, "g");
const TITLE_FIELD = /^Title ?:/im;
const QUOTED_TITLE_FIELD = /^[> \t]{0,40}Title ?:/im;
const ESCAPED_FROM = /^>(>*From )/gm;
const PGP_OPENING = "-----BEGIN PGP SIGNED MESSAGE-----";
const DASH_ESCAPE = /^- /gm;
const TEXT_NAME = /\.(?:txt|text)$/i;
const PLAIN_CHARSET = /^(?:us-)?ascii$|^(?:x-)?unknown/i;

function isMail(opening: string): boolean {
  const text = unifyLineEnds(opening);
  if (!OPENS_AS_MAIL.test(text)) return false;
  const { head } = entityOf(text.trimStart());
  return hasMailFields(head) && !TITLE_FIELD.test(head);
}

function isText({ type, name = "" }: Part): boolean {
  return TEXT_NAME.test(name) || (type.startsWith("text/") && type !== "text/html");
}

/** A label is trusted if the bytes bear it out. Senders often label whatever they send as ASCII. */
function textOf(
  part: Part,
  isDecoded: boolean,
  requested: string | undefined,
  diagnostics: Diagnostic[],
): string {
  let text = part.content;
  if (!isDecoded || part.transferEncoding) {
    const bytes = bytesOf(text);
    const labelled =
      requested || PLAIN_CHARSET.test(part.charset ?? "ascii")
        ? undefined
        : encodingNamed(part.charset ?? "");
    const decoded = (labelled && decodeAs(bytes, labelled)) ?? decode(bytes, requested);
    text = typeof decoded === "string" ? decoded : decoded.text;
    if (typeof decoded !== "string" && !diagnostics[0]) diagnostics.push(...decoded.diagnostics);
  }
  text = unifyLineEnds(text);
  if (text.includes(PGP_OPENING)) text = text.replace(DASH_ESCAPE, "");
  return (part.flow === "fixed" ? text : unflow(text, part.flow === "delsp")).trimEnd();
}

function refuseMailbox(mail: string): void {
  const count = 1 + (mail.match(NEXT_MESSAGE)?.length ?? 0);
  if (count === 1 || !mail.startsWith("From ")) return;
  throw new Refusal(
    "mailbox",
    1,
    `this is an mbox of ${count} messages; save the one with the proposal on its own`,
  );
}

function describe(parts: Part[], chosen: Part): string {
  const forms = [
    parts.length > 1 && "multipart",
    chosen.transferEncoding,
    chosen.flow !== "fixed" && "format=flowed",
  ];
  const undone = forms.filter(Boolean).join(", ");
  const decoded = undone
    ? `; its ${undone} form was undone, and line numbers count the decoded text`
    : "";
  return `this is a mail, whose header is kept in a comment${decoded}`;
}

/** `isDecoded` is false if each character of the mail is a byte. */
function openMail(mail: string, isDecoded: boolean, requested: string | undefined): Opened {
  refuseMailbox(mail);
  const message = entityOf(mail.startsWith("From ") ? mail.replace(ESCAPED_FROM, "$1") : mail);
  const diagnostics: Diagnostic[] = [];
  const parts = partsOf(message).filter(({ content }) => content.trim() !== "");
  const readable = parts.filter(isText);
  const texts = readable.map((part) => textOf(part, isDecoded, requested, diagnostics));
  const titled = texts.findIndex((text) => QUOTED_TITLE_FIELD.test(text));
  const at =
    titled < 0
      ? texts.reduce(
          (best, text, index) => (text.length > (texts[best]?.length ?? 0) ? index : best),
          0,
        )
      : titled;
  const chosen = readable[at];
  if (!chosen)
    throw new Refusal(
      parts[0]?.type === "text/html" ? "html-page" : "empty-file",
      1,
      "this mail has no plain text",
    );
  diagnostics.push(diagnostic("undone", 1, describe(parts, chosen)));
  for (const { name, type } of parts.filter((part) => !isText(part)))
    diagnostics.push(
      diagnostic(
        "attachment",
        1,
        `the attachment ${name ?? type} is not plain text, and was left out`,
      ),
    );
  const head = isDecoded
    ? message.head
    : (decodeAs(bytesOf(message.head), "utf-8") ?? message.head);
  const pieces = [head, ...texts];
  const lastLine = (count: number): number =>
    pieces.slice(0, count).join("\n\n").split("\n").length;
  const document = { first: lastLine(at + 1) + 1, last: lastLine(at + 2) };
  return {
    text: `${pieces.join("\n\n")}\n`,
    diagnostics,
    mail: { head: { first: 1, last: lastLine(1) }, document, enclosures: Number.POSITIVE_INFINITY },
  };
}

/** Decodes a file. Each part of a mail has its own encoding, so a mail is taken apart first. */
export function open(source: string | Uint8Array, requested?: string): Opened {
  checkSize(source.length);
  const mailOf = (text: string): string => unifyLineEnds(text).trimStart();
  if (typeof source !== "string" && !isMarked(source)) {
    const isRawMail = isMail(new TextDecoder("latin1").decode(source.subarray(0, SNIFFED_LENGTH)));
    return isRawMail
      ? openMail(mailOf(byteText(source)), false, requested)
      : decode(source, requested);
  }
  const decoded = decode(source, requested);
  return isMail(decoded.text.slice(0, SNIFFED_LENGTH))
    ? openMail(mailOf(decoded.text), true, undefined)
    : decoded;
}
