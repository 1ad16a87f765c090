import type { NumberedDocument } from "../text/mentions.js";

/** A URL in running text, without the punctuation that ends its sentence. A bracket that it opens is its own. */
export const URL =
  /\b(?:https?|ftp):\/\/[^\s<>"`\0]*(?:[^\s<>"`\0.,;:!?)\]']|\)(?<=:\/\/\S{0,500}\([^\s()]{0,200}\)))/g;

/** The text with its URLs blanked out, so that a search passes over them. */
export function withoutUrls(text: string): string {
  return text.replace(URL, (url) => "\0".repeat(url.length));
}

export function roleFor({ series, number, anchor }: NumberedDocument, title?: string): string {
  const target = number + anchor;
  return title ? `:${series}:\`${title} <${target}>\`` : `:${series}:\`${target}\``;
}
