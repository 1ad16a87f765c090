import { isUtf8 } from "node:buffer";
import { INDEX_MARK } from "../../publish/index-page/listing.js";
import { convertedFormat } from "../../read/converted.js";
import { decode } from "../../read/decode/index.js";
import { readLimited } from "./read-file.js";

/** A file that cannot be read shows no sign of being ours. */
function textOrNothing(path: string): string {
  try {
    return readLimited(path).toString();
  } catch {
    return "";
  }
}

/** Whether a file is a result of `convert` in a style for a site. */
export function isConvertedPage(path: string): boolean {
  return convertedFormat(textOrNothing(path)) !== undefined;
}

export function isGeneratedIndex(path: string): boolean {
  return textOrNothing(path).includes(INDEX_MARK);
}

/** `--encoding` is that of the sources. A page that was made from one of them is UTF-8. */
export function sourceEncoding(bytes: Buffer, encoding: string | undefined): string | undefined {
  if (encoding === undefined || !isUtf8(bytes)) return encoding;
  return convertedFormat(bytes.toString()) ? undefined : encoding;
}

/** The text of a finished page, by any hand. It is UTF-8 if it can be. */
export function pageText(bytes: Buffer, encoding: string | undefined): string {
  return decode(bytes, isUtf8(bytes) ? undefined : encoding).text;
}
