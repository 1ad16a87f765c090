/** What may stand between the brackets of a note or a citation: `1`, `Knuth84`, `#name`. */
export const LABEL = "#?[A-Za-z0-9]{1,40}(?:[-._+:][A-Za-z0-9]{1,40}){0,8}";

/** Labels with the same key name the same note. */
export function labelKey(label: string): string {
  return (label.startsWith("#") ? label.slice(1) : label).toLowerCase();
}

const DIGITS = /^\d+$/;

export function isNumber(label: string): boolean {
  return DIGITS.test(label);
}

/** A label as text. The `#` of `[#name]` is markup. */
export function shownLabel(label: string): string {
  return `[${label.replace("#", "")}]`;
}
