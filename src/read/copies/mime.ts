import quotedPrintable from "quoted-printable";
import { Refusal } from "../../diagnostics.js";

/** A message, or one part of it. */
export interface Entity {
  /** The header as it was typed. */
  head: string;
  body: string;
}

/** A part that holds no others. */
export interface Part {
  type: string;
  name: string | undefined;
  charset: string | undefined;
  /** With the transfer encoding undone. If it had one, each character is a byte. */
  content: string;
  transferEncoding: "quoted-printable" | "base64" | undefined;
  flow: "fixed" | "flowed" | "delsp";
}

const END_OF_HEAD = /^\n|\n[ \t]*\n/;
const FOLD = /\n[ \t]+/g;
/** A list server may add its footer in plain text below the encoded lines. */
const BASE64_THEN_TEXT =
  /^(\s*(?:[A-Za-z\d+/]{4,}={0,2}[ \t]*(?:\n|$))*(?:[A-Za-z\d+/]{0,3}={1,2}(?:\n|$))?)(.*)/s;
const DEEPEST_PART = 8;

export function entityOf(text: string): Entity {
  const end = END_OF_HEAD.exec(text);
  return end
    ? { head: text.slice(0, end.index), body: text.slice(end.index + end[0].length) }
    : { head: text, body: "" };
}

function fieldOf({ head }: Entity, name: string): string {
  return new RegExp(`^${name}:(.*)`, "im").exec(head.replace(FOLD, " "))?.[1]?.trim() ?? "";
}

function parameterOf(field: string, name: string): string | undefined {
  const [, quoted, bare] =
    new RegExp(`;\\s*${name}\\s*=\\s*(?:"([^"]*)"|([^\\s;]+))`, "i").exec(field) ?? [];
  return quoted ?? bare;
}

function fromBase64(body: string): string {
  const [, encoded = "", footer = ""] = BASE64_THEN_TEXT.exec(body) ?? [];
  try {
    const content = atob(encoded);
    if (content !== "" || footer.trim() === "")
      return footer.trim() ? `${content}\n${footer}` : content;
  } catch {
    // Reported below, like a body with no encoded line at all.
  }
  throw new Refusal("bad-encoding", 1, "a part of this mail is not valid base64");
}

function leafOf(entity: Entity, contentType: string, type: string): Part {
  const declared = fieldOf(entity, "Content-Transfer-Encoding").toLowerCase();
  const transferEncoding =
    declared === "base64" || declared === "quoted-printable" ? declared : undefined;
  const undo = transferEncoding === "base64" ? fromBase64 : quotedPrintable.decode;
  const has = (name: string, value: string): boolean =>
    parameterOf(contentType, name)?.toLowerCase() === value;
  return {
    type,
    name:
      parameterOf(fieldOf(entity, "Content-Disposition"), "filename") ??
      parameterOf(contentType, "name"),
    charset: parameterOf(contentType, "charset"),
    content: transferEncoding ? undo(entity.body) : entity.body,
    transferEncoding,
    flow: has("format", "flowed") ? (has("delsp", "yes") ? "delsp" : "flowed") : "fixed",
  };
}

function plainPart(content: string): Part {
  return leafOf({ head: "", body: content }, "", "text/plain");
}

/** The parts of a message, in order. Of alternatives only the one with plain text is kept. */
export function partsOf(entity: Entity, depth = 0): Part[] {
  const contentType = fieldOf(entity, "Content-Type");
  const type = contentType.split(";")[0]?.trim().toLowerCase() || "text/plain";
  if (type === "message/rfc822" && depth < DEEPEST_PART) {
    const forwarded = entityOf(entity.body);
    return [plainPart(forwarded.head), ...partsOf(forwarded, depth + 1)];
  }
  if (!type.startsWith("multipart/") || depth >= DEEPEST_PART)
    return [leafOf(entity, contentType, type)];
  const delimiter = `\n--${parameterOf(contentType, "boundary")}`;
  const [before = "", ...pieces] = `\n${entity.body}`.split(delimiter);
  const children = pieces.map((piece) => {
    const rest = piece.slice(piece.indexOf("\n") + 1 || piece.length);
    return piece.startsWith("--") ? [plainPart(rest)] : partsOf(entityOf(rest), depth + 1);
  });
  const parts = [plainPart(before), ...children.flat()];
  const plain = parts.filter((part) => part.type === "text/plain" && part.content.trim());
  const isAlternative =
    type === "multipart/alternative" && children[0]?.some((part) => plain.includes(part));
  return isAlternative ? parts.filter((part) => part.type !== "text/html") : parts;
}
