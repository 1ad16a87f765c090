import { WEB_ADDRESS } from "../text/addresses.js";
import type { NumberedDocument } from "../text/mentions.js";

/** The text with its URLs blanked out, so that a search passes over them. */
export function withoutUrls(text: string): string {
  return text.replace(WEB_ADDRESS, (url) => "\0".repeat(url.length));
}

export function roleFor({ series, number, anchor }: NumberedDocument, title?: string): string {
  const target = number + anchor;
  return title ? `:${series}:\`${title} <${target}>\`` : `:${series}:\`${target}\``;
}
