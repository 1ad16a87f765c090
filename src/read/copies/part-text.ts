// One part of a mail, from the form in which it was sent to the text that its author typed.

import quotedPrintable from "quoted-printable";
import { type Diagnostic, diagnostic, Refusal } from "../../diagnostics.js";
import { hasIndentedTitleField } from "../../text/fields.js";
import { bytesOf } from "../decode/code-pages.js";
import { decodeAs, encodingNamed } from "../decode/encodings.js";
import { type Decoded, decode, isMarked } from "../decode/index.js";
import { unifyLineEnds } from "../lines.js";
import { fromBase64 } from "./base64.js";
import { unflow } from "./flowed.js";
import type { Part } from "./mime.js";

export interface Decoding {
  /** The file was text already. If not, each character of the mail is a byte. */
  isDecoded: boolean;
  requested: string | undefined;
  diagnostics: Diagnostic[];
}

const UNENCODED = /^(?:|[78]-?bits?|binary)$/;
/** Senders often label whatever they send so. */
const NO_CHARSET = /^(?:|(?:us-)?ascii|(?:x-)?unknown.*|default.*)$/;
const SEVEN_BIT_CHARSET = /utf-?7|2022|^hz/;
const WESTERN_ENCODINGS = new Set(["windows-1252", "iso-8859-15"]);
const HAS_NON_ASCII = /[\x80-\uffff]/;
const ASCII_RUN = /[^\x80-\uffff]+/g;
const SOFT_BREAK = /=[ \t]*(?:\n|$)|(?<![ \t])[ \t]+(?=\n|$)/g;
/** Space that a relay added to a line. The library takes off only the last of it. */
const RELAYS_SPACE = /(?<![ \t])[ \t]+$/gm;
const QUOTED_BYTE = /=[\da-f]{2}/gi;
/** No encoder leaves these as they are. */
const UNESCAPED = /[\x80-\uffff]|=(?![\da-f]{2}|[ \t]*$)/im;
/** What an encoder writes and an author hardly does, unlike the "=30" of "timeout=30". */
const ENCODER_MARKS = [
  /=3D|=[A-F][\dA-F]|=[c-f][\da-f]=[89ab]/,
  /=[89][\dA-F][A-Za-z=]/,
  /=(?:09|0C|0D|20)$|^=(?:2D|2E|46)/m,
  /(?:^.{60,}|\S)=$/m,
];
/** Within a line no encoder escapes a digit or a letter. */
const NEEDLESS_ESCAPE = /(?<=.)=(?=[357]\d|[46][1-9A-F])/g;
const SIGNED_OPENING = /^-----BEGIN PGP SIGNED MESSAGE-----\n(?:\w+: .*\n)*\n/m;
const SIGNED_CLOSING = "\n-----BEGIN PGP SIGNATURE-----";
const DASH_ESCAPE = /^- /gm;

const charsetOf = ({ parameters }: Part): string => parameters.get("charset")?.toLowerCase() ?? "";

function refuse(message: string): never {
  throw new Refusal("bad-encoding", 1, message);
}

/** A label is trusted if the bytes bear it out. */
function decodeLabelled(bytes: Uint8Array, charset: string): Decoded {
  const encoding = encodingNamed(charset);
  if (!encoding)
    refuse(`a part of this mail has the unknown charset "${charset}"; name one with --encoding`);
  if (isMarked(bytes)) {
    const marked = decode(bytes);
    return marked.encoding === encoding ? { ...marked, diagnostics: [] } : marked;
  }
  const utf8 = WESTERN_ENCODINGS.has(encoding) ? decodeAs(bytes, "utf-8") : undefined;
  if (utf8 !== undefined && HAS_NON_ASCII.test(utf8)) {
    const message = `a part that is labelled ${charset} is valid UTF-8, and was read as that`;
    const diagnostics = [diagnostic("encoding-guessed", 1, message)];
    return { text: utf8, encoding: "utf-8", diagnostics };
  }
  // With no mark and no ASCII to go by, MIME has UTF-16 begin with its high byte.
  const text = decodeAs(bytes, charset === "utf-16" ? "utf-16be" : encoding);
  if (text !== undefined) return { text, encoding, diagnostics: [] };
  if (SEVEN_BIT_CHARSET.test(charset)) refuse(`a part of this mail is not valid ${charset}`);
  return decode(bytes);
}

function decodeBytes(content: string, part: Part, { requested, diagnostics }: Decoding): string {
  const bytes = bytesOf(content);
  const charset = charsetOf(part);
  const isLabelled = requested === undefined && !NO_CHARSET.test(charset);
  const decoded = isLabelled ? decodeLabelled(bytes, charset) : decode(bytes, requested);
  if (diagnostics.length === 0) diagnostics.push(...decoded.diagnostics);
  return decoded.text;
}

/** The quoted-printable as text, unless any bytes outside its escapes are in the part's charset. */
function editedText(part: Part, decoding: Decoding): string | undefined {
  if (decoding.isDecoded) return part.body;
  const utf8 = decodeAs(bytesOf(part.body), "utf-8");
  if (utf8 !== undefined || encodingNamed(charsetOf(part)) !== "utf-8") return utf8;
  const isWhole = decodeAs(bytesOf(quotedPrintable.decode(part.body)), "utf-8") !== undefined;
  return isWhole ? undefined : decodeBytes(part.body, part, decoding);
}

/**
 * An editor may have put characters among the escapes. Only the escapes are in the part's charset.
 */
function fromQuotedPrintable(part: Part, decoding: Decoding): string {
  const typed = editedText(part, decoding);
  if (typed === undefined || !HAS_NON_ASCII.test(typed))
    return decodeBytes(quotedPrintable.decode(part.body.replace(RELAYS_SPACE, "")), part, decoding);
  const decodeRun = (run: string): string => {
    const content = run.replace(QUOTED_BYTE, quotedPrintable.decode);
    return content === run ? run : decodeBytes(content, part, decoding);
  };
  return typed.replace(SOFT_BREAK, "").replace(ASCII_RUN, decodeRun);
}

/** Some programs save the decoded text under the header that it was sent with. */
function isSavedDecoded({ transferEncoding, body }: Part): boolean {
  if (transferEncoding !== "quoted-printable" || !UNESCAPED.test(body)) return false;
  return !ENCODER_MARKS.some((mark) => mark.test(body));
}

/** In a part that was edited by hand, "timeout=30" is as it was typed. */
function withTypedSignsEscaped(part: Part): Part {
  if (!UNESCAPED.test(part.body)) return part;
  return { ...part, body: part.body.replace(NEEDLESS_ESCAPE, "=3D") };
}

function decodePart(part: Part, decoding: Decoding): string {
  const { body } = part;
  const transferEncoding = isSavedDecoded(part) ? "8bit" : part.transferEncoding;
  if (transferEncoding === "quoted-printable")
    return fromQuotedPrintable(withTypedSignsEscaped(part), decoding);
  if (transferEncoding === "base64") {
    const content = fromBase64(body) ?? refuse("a part of this mail is not valid base64");
    return decodeBytes(content, part, decoding);
  }
  if (!UNENCODED.test(transferEncoding))
    refuse(`a part of this mail has the unknown transfer encoding "${transferEncoding}"`);
  const isStillEncoded = SEVEN_BIT_CHARSET.test(charsetOf(part)) && !HAS_NON_ASCII.test(body);
  return decoding.isDecoded && !isStillEncoded ? body : decodeBytes(body, part, decoding);
}

/**
 * PGP puts "- " before each line that opens with a hyphen. A signed example within a text keeps
 * them.
 */
export function withoutDashEscapes(text: string): string {
  const opening = SIGNED_OPENING.exec(text);
  const end = text.lastIndexOf(SIGNED_CLOSING);
  if (!opening || end < opening.index) return text;
  const above = text.slice(0, opening.index);
  const signed = text.slice(opening.index, end);
  const signsDocument =
    above.trim() === "" || (hasIndentedTitleField(signed) && !hasIndentedTitleField(above));
  return signsDocument ? above + signed.replace(DASH_ESCAPE, "") + text.slice(end) : text;
}

export function isFlowed({ parameters }: Part): boolean {
  return parameters.get("format")?.toLowerCase() === "flowed";
}

export function textOf(part: Part, decoding: Decoding): string {
  const text = unifyLineEnds(decodePart(part, decoding));
  const deletesSpace = part.parameters.get("delsp")?.toLowerCase() === "yes";
  return withoutDashEscapes(isFlowed(part) ? unflow(text, deletesSpace) : text).trimEnd();
}
