import { Refusal } from "../../diagnostics.js";
import { ANY_FIELD_NAME, hasTitleField } from "../../text/fields.js";
import { fromBase64, splitFooter } from "./base64.js";
import { fieldOf, type MimeField } from "./mime-fields.js";

/** A message, or one part of it. */
export interface Entity {
  /** The header as it was typed. */
  head: string;
  body: string;
}

/** The mail itself, or one that it forwards. */
export interface Message {
  forwardedBy?: Message;
}

/** A part that holds no others. */
export interface Part {
  type: string;
  /** Of the type: its charset, and whether it is flowed. */
  parameters: Map<string, string>;
  name: string | undefined;
  transferEncoding: string;
  /** As it was sent. */
  body: string;
  /** The message that it is a part of. What only frames the parts, such as a header, has none. */
  message: Message | undefined;
}

interface Place {
  message: Message;
  depth: number;
  defaultType: string;
}

/** A line of spaces within a folded field ends no header, if more fields follow. */
const BLANK_LINE =
  /^[ \t]*\n|\n\n|\n[ \t]+\n(?!(?:[ \t].*\n){1,20}(?!Title)[\w-]+:|(?:.+\n){0,40}Content-Transfer-Encoding:)/;
const OPENS_WITH_FIELD = new RegExp(`^${ANY_FIELD_NAME} *:`);
const CONTINUED = /^[ \t]/;
const MIME_FIELD = /^(?:Content-[\w-]+|MIME-Version) *:/im;
const MESSAGE_TYPES = new Set(["message/rfc822", "message/global"]);
const DEEPEST_PART = 32;

/** Where the blank line below a header is missing, the text begins below its last field. */
export function entityOf(text: string): Entity {
  const blank = BLANK_LINE.exec(text);
  const rows = text.slice(0, blank?.index).split("\n");
  let end = rows.findLastIndex((row) => OPENS_WITH_FIELD.test(row)) + 1;
  while (end > 0 && CONTINUED.test(rows[end] ?? "")) end++;
  const head = rows.slice(0, end).join("\n");
  const start = blank && end === rows.length ? blank.index + blank[0].length : head.length;
  return { head, body: text.slice(start) };
}

/** A part's own header is dropped, so a proposal's must not be taken for it. */
function partEntityOf(text: string): Entity {
  const entity = entityOf(text);
  const isMime = MIME_FIELD.test(entity.head) && !hasTitleField(entity.head);
  if (isMime) return entity;
  return { head: "", body: text.startsWith("\n") ? text.slice(1) : text };
}

function frame(body: string): Part {
  return {
    type: "text/plain",
    parameters: new Map(),
    name: undefined,
    transferEncoding: "",
    body,
    message: undefined,
  };
}

/** What stands before the first boundary, between each two, and after the one that closes. */
function splitAt(
  boundary: string,
  body: string,
): { before: string; pieces: string[]; after: string } {
  const rows = body.split("\n");
  const closing = rows.findIndex((row) => row.trimEnd() === `--${boundary}--`);
  const groups: string[][] = [[]];
  for (const row of closing < 0 ? rows : rows.slice(0, closing)) {
    if (row.trimEnd() === `--${boundary}`) groups.push([]);
    else groups.at(-1)?.push(row);
  }
  const [before = "", ...pieces] = groups.map((group) => group.join("\n"));
  return { before, pieces, after: closing < 0 ? "" : rows.slice(closing + 1).join("\n") };
}

function namesTitle({ transferEncoding, body }: Part): boolean {
  const content = transferEncoding === "base64" ? (fromBase64(body) ?? "") : body;
  return content.includes("Title:");
}

/**
 * Of forms of one text, the plain one is kept, and any files that are attached to the others.
 * A plain form that lacks the proposal is a mere notice, such as "Please turn on HTML".
 */
function plainOf(alternatives: Part[][]): Part[] {
  const isPlain = ({ type, body }: Part): boolean => type === "text/plain" && body.trim() !== "";
  const titled = alternatives.filter((parts) => parts.some(namesTitle));
  const whole = titled.length > 0 ? titled : alternatives;
  const plain = whole.find((parts) => parts.some(isPlain));
  return alternatives.flatMap((parts) =>
    plain && parts !== plain ? parts.filter(({ name }) => name !== undefined) : parts,
  );
}

function multipartsOf({ body }: Entity, contentType: MimeField, place: Place): Part[] {
  const { before, pieces, after } = splitAt(contentType.parameters.get("boundary") ?? "", body);
  if (pieces.length === 0 && MIME_FIELD.test(body) && !hasTitleField(entityOf(body).head))
    throw new Refusal("bad-encoding", 1, "this mail lacks the boundary that its header names");
  const defaultType = contentType.value === "multipart/digest" ? "message/rfc822" : "text/plain";
  const within = { ...place, depth: place.depth + 1, defaultType };
  const children = pieces.map((piece) => partsWithin(partEntityOf(piece), within));
  const parts = contentType.value === "multipart/alternative" ? plainOf(children) : children.flat();
  return [frame(before), ...parts, frame(after)];
}

function forwardedPartsOf(body: string, transferEncoding: string, place: Place): Part[] {
  if (transferEncoding === "quoted-printable")
    throw new Refusal(
      "bad-encoding",
      1,
      "a forwarded mail is quoted-printable; save it on its own",
    );
  const sent = transferEncoding === "base64" ? fromBase64(body) : body;
  if (sent === undefined)
    throw new Refusal("bad-encoding", 1, "a forwarded mail is not valid base64");
  const text = sent.replaceAll("\r\n", "\n");
  const forwarded = entityOf(text);
  const message = { forwardedBy: place.message };
  const within = { message, depth: place.depth + 1, defaultType: "text/plain" };
  if (hasTitleField(forwarded.head)) return partsWithin({ head: "", body: text }, within);
  return [frame(forwarded.head), ...partsWithin(forwarded, within)];
}

function partsWithin(entity: Entity, place: Place): Part[] {
  if (place.depth > DEEPEST_PART)
    throw new Refusal("too-deep", 1, `the parts of this mail nest over ${DEEPEST_PART} deep`);
  const { head, body } = entity;
  const contentType = fieldOf(head, "Content-Type");
  const { parameters } = contentType;
  const type = contentType.value.includes("/") ? contentType.value : place.defaultType;
  const transferEncoding = fieldOf(head, "Content-Transfer-Encoding").value;
  if (type.startsWith("multipart/")) return multipartsOf(entity, contentType, place);
  if (MESSAGE_TYPES.has(type)) return forwardedPartsOf(body, transferEncoding, place);
  const name =
    fieldOf(head, "Content-Disposition").parameters.get("filename") ?? parameters.get("name");
  const part = { type, parameters, name, transferEncoding, body, message: place.message };
  if (transferEncoding !== "base64") return [part];
  const { encoded, footer } = splitFooter(body);
  return [{ ...part, body: encoded }, frame(footer)];
}

/** The parts of a message that hold anything, in order. */
export function partsOf(mail: Entity): Part[] {
  const parts = partsWithin(mail, { message: {}, depth: 0, defaultType: "text/plain" });
  return parts.filter(({ body }) => body.trim() !== "");
}
