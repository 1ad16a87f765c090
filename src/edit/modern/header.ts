import { type Diagnostic, diagnostic } from "../../diagnostics.js";
import { fieldName } from "../../read/header.js";
import type { Draft, Edit } from "../../rst/draft.js";
import { DROPPED, FIELDS, RENAMED } from "./fields.js";
import { people } from "./values.js";

const LINE_LENGTH = 79;
/** No real value is longer, and the patterns for values are not linear. */
const LONGEST_VALUE = 5000;
const DEEPEST_CONTINUATION = 8;
const BREAK_WITHIN_ITEM = /[^,]\n/;
const DEEP_CONTINUATION = new RegExp(`\\n {${DEEPEST_CONTINUATION + 1}}`);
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
    lines.push(...(oneEach || `${open} ${item},`.length > LINE_LENGTH ? [open, indent + item] : [`${open} ${item}`]));
  }
  return lines.join("\n");
}

function modernise({ name, value, line }: Omit<HeaderField, "modern">, diagnostics: Diagnostic[]): string {
  const rule = FIELDS.get(name);
  const flat = value.trim().replace(/\s+/g, " ");
  if (DROPPED.has(name) || (rule && !rule.required && flat === "" && name !== "Post-History")) return "";
  const isReadable = flat.length <= LONGEST_VALUE && (flat !== "" || !rule?.required);
  const items = rule && isReadable ? rule.normalise(flat) : undefined;
  if (!items) {
    const problem = flat === "" ? "is empty, and should be" : `"${flat}" is not`;
    const message = rule ? `${name} ${problem} ${rule.form}` : `${name} "${flat}" is not a field of today's PEPs`;
    diagnostics.push(diagnostic("header-rule", line, message));
    return `${name}:${value}`;
  }
  const isPeople = rule?.normalise === people;
  const isLaidOut =
    !BREAK_WITHIN_ITEM.test(value) && !value.startsWith("  ") && !(isPeople && DEEP_CONTINUATION.test(value));
  if (items.join(", ") === flat && isLaidOut) return `${name}:${value}`;
  if (flat.startsWith("http:"))
    diagnostics.push(diagnostic("header-mended", line, `${name} "${flat}" now uses https; check that it works`));
  return layOut(name, items, isPeople);
}

/** The fields of a PEP's header as they stand and as they should be. Another series has none to change. */
function readFields(draft: Draft, diagnostics: Diagnostic[]): HeaderField[] {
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
      diagnostics.push(diagnostic("header-rule", field.line, `${name} "${field.value.trim()}" repeats a field`));
    seen.add(name);
    return { ...field, name, modern: modernise({ ...field, name }, diagnostics) };
  });
  for (const [name, { required }] of FIELDS) {
    if (required && !seen.has(name))
      diagnostics.push(diagnostic("header-rule", 1, `the required field ${name} is missing`));
  }
  return fields;
}

/** A field that has no place in the order is kept, after the others. */
function inOrder(fields: HeaderField[]): HeaderField[] {
  const rank = ({ name }: HeaderField): number => (FIELDS.has(name) ? ORDER.indexOf(name) : ORDER.length);
  return fields.filter((field) => field.modern !== "").sort((a, b) => rank(a) - rank(b));
}

export function modernHeader(draft: Draft, diagnostics: Diagnostic[]): Edit[] {
  const fields = readFields(draft, diagnostics);
  const typed = fields.map((field) => field.typed).join("\n");
  const text = inOrder(fields)
    .map((field) => field.modern)
    .join("\n");
  return text === typed ? [] : [{ start: 0, end: typed.length, text, rewords: true }];
}

/** Reports every broken rule, also those that `modernHeader` would mend. */
export function checkHeader(draft: Draft, diagnostics: Diagnostic[]): void {
  const fields = readFields(draft, diagnostics);
  for (const { typed, modern, line } of fields.filter((field) => field.modern !== field.typed)) {
    const advice = modern ? `should be "${modern.replace(/\n */g, " ")}"` : "should go";
    diagnostics.push(diagnostic("header-rule", line, `"${typed.replace(/\n */g, " ")}" ${advice}`));
  }
  const kept = fields.filter((field) => field.modern !== "");
  const misplaced = inOrder(kept).find((field, index) => field !== kept[index]);
  if (misplaced) diagnostics.push(diagnostic("header-rule", misplaced.line, `${misplaced.name} is out of order`));
}
