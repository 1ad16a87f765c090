import { type Diagnostic, diagnostic } from "../../diagnostics.js";
import { fieldName } from "../../read/header.js";
import type { Draft, Edit } from "../../rst/draft.js";
import { DROPPED, FIELDS, type FieldRule, RENAMED } from "./fields.js";
import { ESCAPED_INITIAL, people } from "./people.js";
import { DEEPEST_CONTINUATION } from "./verdicts.js";

const LINE_LENGTH = 79;
/** No real value is longer, and the patterns for values are not linear. */
const LONGEST_VALUE = 5000;
const ORDER = [...FIELDS.keys()];

interface HeaderField {
  name: string;
  /** What follows the colon, as it stands. */
  value: string;
  typed: string;
  line: number;
  /** The whole field in today's form; empty if it goes. */
  modern: string;
}

/** People who do not fit on one line get a line each; shorter items fill their lines. */
function layOut(name: string, items: string[], isPeople: boolean): string {
  const indent = " ".repeat(Math.min(name.length + 2, DEEPEST_CONTINUATION));
  const oneEach = isPeople && `${name}: ${items.join(", ")}`.length > LINE_LENGTH;
  const lines = [`${name}: ${items[0] ?? ""}`.trimEnd()];
  for (const item of items.slice(1)) {
    const open = `${lines.pop()},`;
    lines.push(
      ...(oneEach || `${open} ${item},`.length > LINE_LENGTH
        ? [open, indent + item]
        : [`${open} ${item}`]),
    );
  }
  return lines.join("\n");
}

type Typed = Omit<HeaderField, "modern">;

/** The field in today's form, if its value can be brought into one that is accepted. */
function mended(
  { name, line }: Typed,
  flat: string,
  rule: FieldRule,
  diagnostics: Diagnostic[],
): string | undefined {
  const items = flat.length <= LONGEST_VALUE ? rule.normalise(flat) : undefined;
  const field = items && layOut(name, items, rule.normalise === people);
  if (!field || !rule.accepts(field.slice(name.length + 1).trimStart())) return undefined;
  const tell = (what: string): void =>
    void diagnostics.push(diagnostic("header-mended", line, `${name} ${what}`));
  if (flat.startsWith("http:")) tell(`"${flat}" now uses https; check that it works`);
  if (ESCAPED_INITIAL.test(flat))
    tell("may have no escape, so its initial may show as a list's marker; spell the name out");
  return field;
}

function modernise(field: Typed, keepsAccepted: boolean, diagnostics: Diagnostic[]): string {
  const { name, value, line } = field;
  const rule = FIELDS.get(name);
  const flat = value.trim().replace(/\s+/g, " ");
  const isAccepted = rule?.accepts(value.trimStart()) ?? false;
  if (isAccepted && keepsAccepted) return `${name}:${value}`;
  if (DROPPED.has(name) || (rule && !rule.required && flat === "" && name !== "Post-History"))
    return "";
  const modern = rule && mended(field, flat, rule, diagnostics);
  const isAsTyped = modern?.replace(/\s+/g, " ") === `${name}: ${flat}` && !value.startsWith("  ");
  if (isAccepted && (isAsTyped || !modern)) return `${name}:${value}`;
  if (modern) return modern;
  const problem = flat === "" ? "is empty, and should be" : `"${flat}" is not`;
  const message = rule
    ? `${name} ${problem} ${rule.form}`
    : `${name} "${flat}" is not a field of today's PEPs`;
  diagnostics.push(diagnostic("header-rule", line, message));
  return `${name}:${value}`;
}

/**
 * The fields of a PEP's header as they stand and as they should be. Another series has none to
 * change.
 */
function readFields(
  draft: Draft,
  keepsAccepted: boolean,
  diagnostics: Diagnostic[],
): HeaderField[] {
  const typed = draft.regions
    .filter((region) => region.kind === "field")
    .map(({ text, line }) => {
      const colon = text.indexOf(":");
      return {
        name: fieldName(text.slice(0, colon)),
        value: text.slice(colon + 1),
        typed: text,
        line: draft.origins[line] ?? 1,
      };
    });
  const names = new Set(typed.map((field) => field.name));
  if (!names.has("PEP")) return [];
  const seen = new Set<string>();
  const fields = typed.map((field) => {
    const renamed = RENAMED.get(field.name);
    const name = renamed && !names.has(renamed) ? renamed : field.name;
    if (seen.has(name))
      diagnostics.push(
        diagnostic("header-rule", field.line, `${name} "${field.value.trim()}" repeats a field`),
      );
    seen.add(name);
    return { ...field, name, modern: modernise({ ...field, name }, keepsAccepted, diagnostics) };
  });
  for (const [name, { required }] of FIELDS) {
    if (required && !seen.has(name))
      diagnostics.push(diagnostic("header-rule", 1, `the required field ${name} is missing`));
  }
  return fields;
}

/** A field that has no place in the order is kept, after the others. */
function inOrder(fields: HeaderField[]): HeaderField[] {
  const rank = ({ name }: HeaderField): number =>
    FIELDS.has(name) ? ORDER.indexOf(name) : ORDER.length;
  return fields.filter((field) => field.modern !== "").sort((a, b) => rank(a) - rank(b));
}

/**
 * With `keepsAccepted`, a value that python/peps accepts stays byte for byte. Otherwise it is
 * tidied too.
 */
export function modernHeader(
  draft: Draft,
  keepsAccepted: boolean,
  diagnostics: Diagnostic[],
): Edit[][] {
  const fields = readFields(draft, keepsAccepted, diagnostics);
  const typed = fields.map((field) => field.typed).join("\n");
  const moderns = inOrder(fields).map((field) => field.modern);
  let start = 0;
  const edits = fields.map((field, index): Edit => {
    const [from, end] = [Math.max(start - 1, 0), start + field.typed.length];
    start = end + 1;
    const text = index < moderns.length ? `${index > 0 ? "\n" : ""}${moderns[index]}` : "";
    return { start: from, end, text, removes: field.modern ? "words" : "everything" };
  });
  return moderns.join("\n") === typed ? [] : [edits];
}

/** Reports every broken rule, also those that `modernHeader` would mend. */
export function checkHeader(draft: Draft, diagnostics: Diagnostic[]): void {
  const fields = readFields(draft, true, diagnostics);
  for (const { typed, modern, line } of fields.filter((field) => field.modern !== field.typed)) {
    const advice = modern ? `should be "${modern.replace(/\n */g, " ")}"` : "should go";
    diagnostics.push(diagnostic("header-rule", line, `"${typed.replace(/\n */g, " ")}" ${advice}`));
  }
  const kept = fields.filter((field) => field.modern !== "");
  const misplaced = inOrder(kept).find((field, index) => field !== kept[index]);
  if (misplaced)
    diagnostics.push(
      diagnostic("header-rule", misplaced.line, `${misplaced.name} is out of order`),
    );
}
