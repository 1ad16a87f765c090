import { type Diagnostic, diagnostic } from "../../diagnostics.js";
import type { Draft } from "../../rst/draft.js";

/**
 * The checker of python/peps rejects any line that holds one of these, in any case and even in
 * code.
 */
const DIRECT_LINKS = {
  pep: /dev\/peps\/pep-|peps\.python\.org\/pep-/i,
  rfc: /rfc-editor\.org\/rfc\/|ietf\.org\/doc\/html\/rfc/i,
};
const OWN_NUMBER = /^PEP: *(\d+)/;

/** Whether this document is one of the PEPs that may link to others directly. */
export function mayLinkDirectly({ text }: Draft, allowed: readonly number[]): boolean {
  return allowed.includes(Number(OWN_NUMBER.exec(text)?.[1]));
}

export function reportDirectLinks(
  draft: Draft,
  allowed: readonly number[],
  diagnostics: Diagnostic[],
): void {
  const isAllowed = mayLinkDirectly(draft, allowed);
  for (const [role, pattern] of Object.entries(DIRECT_LINKS)) {
    if ((role === "pep" && isAllowed) || !pattern.test(draft.text)) continue;
    draft.lines.forEach((line, at) => {
      const link = pattern.test(line) && line.split(/[\s<>`]/).find((word) => pattern.test(word));
      const message = `${link} is a direct link, where today's style has the role :${role}:`;
      if (link) diagnostics.push(diagnostic("direct-link", draft.origins[at] ?? 1, message));
    });
  }
}
