import { type Diagnostic, diagnostic, Refusal } from "../../diagnostics.js";
import type { Span } from "../../document.js";
import { checkSize } from "../../limits.js";
import { ANY_FIELD_NAME, hasQuotedTitleField, hasTitleField } from "../../text/fields.js";
import { bytesOf, byteText } from "../decode/code-pages.js";
import { decodeAs } from "../decode/encodings.js";
import { decode, isMarked } from "../decode/index.js";
import { unifyLineEnds } from "../lines.js";
import { fromBase64 } from "./base64.js";
import { FROM_LINE, hasMailFields } from "./mail-signs.js";
import { entityOf, type Message, type Part, partsOf } from "./mime.js";
import { type Decoding, isFlowed, textOf, withoutDashEscapes } from "./part-text.js";

/** A file as text. */
export interface Opened {
  text: string;
  diagnostics: Diagnostic[];
  mail?: {
    head: Span;
    /** The lines that are to be converted. The other parts stand around them. */
    document: Span;
    /** From this line on stand the other documents that the mail holds. */
    enclosures: number;
  };
}

interface TextPart extends Part {
  text: string;
}

const SNIFFED_LENGTH = 64 * 1024;
const OPENS_AS_MAIL = new RegExp(`^\\ufeff?\\n*(?:${FROM_LINE})?${ANY_FIELD_NAME}:`);
const NEXT_MESSAGE = new RegExp(`\\n${FROM_LINE}(?=${ANY_FIELD_NAME}:)`, "g");
const ESCAPED_FROM = /^>(>*From )/gm;
const TEXT_NAME = /\.(?:txt|text)$/i;
const OPENS_AS_SIGNED = /^\s*-----BEGIN PGP SIGNED MESSAGE-----/;
const TRANSFER_ENCODINGS = new Set(["base64", "quoted-printable"]);

function isMail(opening: string): boolean {
  const text = unifyLineEnds(opening);
  if (!OPENS_AS_MAIL.test(text)) return false;
  const { head } = entityOf(text.trimStart());
  return hasMailFields(head) && !hasTitleField(head);
}

/** Many programs send a file whose suffix they do not know as mere bytes. */
function isText({ type, name = "", transferEncoding, body }: Part): boolean {
  if (TEXT_NAME.test(name) || (type.startsWith("text/") && type !== "text/html")) return true;
  if (type !== "application/octet-stream") return false;
  const content = transferEncoding === "base64" ? (fromBase64(body) ?? "") : body;
  return hasTitleField(content) && !content.includes("\0");
}

function refuseMailbox(mail: string): void {
  const count = 1 + (mail.match(NEXT_MESSAGE)?.length ?? 0);
  if (count === 1 || !mail.startsWith("From ")) return;
  const message = `this is an mbox of ${count} messages; save the one with the proposal on its own`;
  throw new Refusal("mailbox", 1, message);
}

/** The longest of the parts that have a proposal's header, else that quote one, else of all. */
function choose(parts: TextPart[]): TextPart | undefined {
  const choices = [
    parts.filter(({ text }) => hasTitleField(text)),
    parts.filter(({ text }) => hasQuotedTitleField(text)),
    parts.filter(({ message }) => message !== undefined),
    parts,
  ];
  const likeliest = choices.find((choice) => choice.length > 0);
  return likeliest?.reduce((best, part) => (part.text.length > best.text.length ? part : best));
}

function report(parts: Part[], chosen: Part, diagnostics: Diagnostic[]): void {
  const forms = [
    parts.length > 1 && "multipart",
    TRANSFER_ENCODINGS.has(chosen.transferEncoding) && chosen.transferEncoding,
    isFlowed(chosen) && "format=flowed",
  ];
  const undone = forms.filter(Boolean).join(", ");
  const how = undone && `; its ${undone} form was undone, and line numbers count the decoded text`;
  diagnostics.push(
    diagnostic("undone", 1, `this is a mail, whose header is kept in a comment${how}`),
  );
  for (const { name, type } of parts.filter((part) => !isText(part))) {
    const message = `the attachment ${name ?? type} is not plain text, and was left out`;
    diagnostics.push(diagnostic("attachment", 1, message));
  }
}

function isOwnDocument({ name, type, text }: TextPart): boolean {
  return name !== undefined || type !== "text/plain" || hasTitleField(text);
}

function holds(outer: Message, inner: Message | undefined): boolean {
  return inner !== undefined && (inner === outer || holds(outer, inner.forwardedBy));
}

/**
 * Sets the parts out as one text: the header, cover text, the document, more cover text,
 * enclosures.
 */
function setOut(head: string, parts: TextPart[], chosen: TextPart): Pick<Opened, "text" | "mail"> {
  const isEnclosure = (part: TextPart): boolean =>
    isOwnDocument(part) || (part.message !== undefined && !holds(part.message, chosen.message));
  // A program that shows a picture within the text sends the text around it as two parts.
  const isInline = (part: TextPart): boolean =>
    chosen.name === undefined && part.message !== undefined && part.message === chosen.message;
  const isDocument = (part: TextPart): boolean =>
    part === chosen || (isInline(part) && !isEnclosure(part));
  const isCover = (part: TextPart): boolean => !isDocument(part) && !isEnclosure(part);
  const at = parts.indexOf(chosen);
  const pieces: string[] = [];
  let lastLine = -1;
  const add = (group: { text: string }[]): Span => {
    const first = lastLine + 2;
    for (const { text } of group) {
      pieces.push(text);
      lastLine += 1 + text.split("\n").length;
    }
    return { first, last: lastLine };
  };
  const headSpan = add([{ text: head }]);
  add(parts.slice(0, at).filter(isCover));
  const document = add(parts.filter(isDocument));
  add(parts.slice(at).filter(isCover));
  const enclosed = add(parts.filter((part) => part !== chosen && isEnclosure(part)));
  return {
    text: `${pieces.join("\n\n")}\n`,
    mail: { head: headSpan, document, enclosures: enclosed.first },
  };
}

function openMail(saved: string, decoding: Decoding): Opened {
  const mail = unifyLineEnds(saved).trimStart();
  refuseMailbox(mail);
  const message = entityOf(mail.startsWith("From ") ? mail.replace(ESCAPED_FROM, "$1") : mail);
  const parts = partsOf(message);
  const texts = parts.filter(isText).map((part) => ({ ...part, text: textOf(part, decoding) }));
  const chosen = choose(texts);
  const isOnlyHtml = !chosen?.message && parts.some(({ type }) => type === "text/html");
  if (!chosen || isOnlyHtml)
    throw new Refusal(isOnlyHtml ? "html-page" : "empty-file", 1, "this mail has no plain text");
  const { isDecoded, diagnostics } = decoding;
  report(parts, chosen, diagnostics);
  const head = isDecoded ? undefined : decodeAs(bytesOf(message.head), "utf-8");
  return { ...setOut(head ?? message.head, texts, chosen), diagnostics };
}

/** A file that is no mail may be signed too. Its armour shows, but its hyphens are as typed. */
function openFile(decoded: Opened): Opened {
  if (!OPENS_AS_SIGNED.test(decoded.text)) return decoded;
  return { ...decoded, text: withoutDashEscapes(unifyLineEnds(decoded.text)) };
}

/** Decodes a file. Each part of a mail has its own encoding, so a mail is taken apart first. */
export function open(source: string | Uint8Array, requested?: string): Opened {
  checkSize(source.length);
  if (typeof source !== "string" && !isMarked(source)) {
    const opening = new TextDecoder("latin1").decode(source.subarray(0, SNIFFED_LENGTH));
    if (!isMail(opening)) return openFile(decode(source, requested));
    return openMail(byteText(source), { isDecoded: false, requested, diagnostics: [] });
  }
  const decoded = decode(source, requested);
  if (!isMail(decoded.text.slice(0, SNIFFED_LENGTH))) return openFile(decoded);
  return openMail(decoded.text, { isDecoded: true, requested, diagnostics: [] });
}
