/** A URL in running text, without the punctuation that ends its sentence. A bracket that it opens is its own. */
export const URL =
  /\b(?:https?|ftp):\/\/[^\s<>"`\0]*(?:[^\s<>"`\0.,;:!?)\]']|\)(?<=:\/\/\S{0,500}\([^\s()]{0,200}\)))/g;

/** The text with its URLs blanked out, so that a search passes over them. */
export function withoutUrls(text: string): string {
  return text.replace(URL, (url) => "\0".repeat(url.length));
}

const PEP_URL =
  /^https?:\/\/(?:(?:www\.|legacy\.)?python\.org\/(?:dev\/)?peps|peps\.python\.org|python\.(?:sourceforge|sf)\.net\/peps)\/pep-?0*(\d+)(?:\.(?:html?|txt|rst))?\/?(#[\w.-]+)?$/i;
const RFC_URL =
  /^(?:https?|ftp):\/\/(?:[\w.-]*\b(?:ietf\.org|rfc-editor\.org|faqs\.org|isi\.edu)(?:\/[\w-]+)*|[\w.-]+(?:\/[\w-]+)*\/rfcs?)\/rfc0*(\d+)(?:\.(?:html?|txt))?\/?(#[\w.-]+)?$/i;

export interface Numbered {
  role: "pep" | "rfc";
  number: string;
  /** With its `#`, or empty. */
  anchor: string;
}

/** The PEP or RFC that a URL points to, in any of the forms that such URLs have had. */
export function numberedDocument(url: string): Numbered | undefined {
  const pep = PEP_URL.exec(url);
  const match = pep ?? RFC_URL.exec(url);
  return match
    ? { role: pep ? "pep" : "rfc", number: match[1] ?? "", anchor: match[2] ?? "" }
    : undefined;
}

export function roleFor({ role, number, anchor }: Numbered, title?: string): string {
  return title ? `:${role}:\`${title} <${number}${anchor}>\`` : `:${role}:\`${number}${anchor}\``;
}

/** "PEP 8", "RFC-822", also across a line break. */
export const MENTION = /\b(PEP|RFC)(\s+|-|)0*(\d{1,5})(?![\w]|[.-]\d)/g;
