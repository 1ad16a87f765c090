import { isUtf8 } from "node:buffer";

/** A file's text, in a form that gives the same bytes back but for edits in ASCII. */
export interface EditableText {
  text: string;
  encode(text: string): Buffer;
}

const LITTLE_ENDIAN_MARK = 0xfffe;
const BIG_ENDIAN_MARK = 0xfeff;

function editableAs(bytes: Buffer, encoding: BufferEncoding): EditableText {
  return { text: bytes.toString(encoding), encode: (text) => Buffer.from(text, encoding) };
}

/** It gives nothing for a binary file. Any encoding that extends ASCII survives as Latin-1. */
export function editableText(bytes: Buffer): EditableText | undefined {
  const mark = bytes.length > 0 && bytes.length % 2 === 0 ? bytes.readUInt16BE() : undefined;
  if (mark === LITTLE_ENDIAN_MARK) return editableAs(bytes, "utf16le");
  if (mark === BIG_ENDIAN_MARK) {
    const { text, encode } = editableAs(Buffer.from(bytes).swap16(), "utf16le");
    return { text, encode: (edited) => encode(edited).swap16() };
  }
  if (bytes.includes(0)) return undefined;
  return editableAs(bytes, isUtf8(bytes) ? "utf8" : "latin1");
}
