import type { Line } from "../document.js";

/** The top of a page as it shows: any title there, and "Name: value" for each field. */
export interface ShownTop {
  title: string | undefined;
  fields: string[];
}

const CONTENT_TYPE = /^content[- ]type\b/i;
/** A name may be mended in its case, its hyphen and its colon. */
const NAME = /^[A-Za-z][A-Za-z0-9-]*(?:(?: [A-Z][A-Za-z]*)? ?:)?/;
const NAME_PUNCTUATION = /[- :]/g;
const SPACE = /[ \n]/g;
const SAYS_NOTHING = /^(?:\$\w+:?\$)?$/;
const SUFFIX = /\.(?:txt|rst|md)$/i;

interface Essence {
  name: string;
  value: string;
}

function essenceOf(field: string): Essence {
  const name = NAME.exec(field)?.[0] ?? "";
  const value = field.slice(name.length).replace(SPACE, "");
  return { name: name.replace(NAME_PUNCTUATION, "").toLowerCase(), value };
}

/** Content-Type is for the tools, and is the one field that any style may change. */
function essences(fields: string[]): Essence[] {
  return fields.filter((field) => !CONTENT_TYPE.test(field)).map(essenceOf);
}

function typedFields(source: Line[]): string[] {
  const margin = source[0]?.indent ?? 0;
  const fields: string[] = [];
  source.forEach((line, index) => {
    const isContinued = line.indent > margin || line.number === source[index - 1]?.number;
    fields.push(isContinued ? `${fields.pop()}\n${line.text}` : line.text);
  });
  return fields;
}

/** Whether every field shows its value as it was typed. */
export function isHeaderIntact(source: Line[], fields: string[]): boolean {
  const spelled = (all: string[]): string =>
    essences(all)
      .map(({ name, value }) => name + value)
      .join("");
  return spelled(typedFields(source)) === spelled(fields);
}

function showsAs(typed: Essence, shown: Essence | undefined): boolean {
  if (shown?.name !== typed.name) return false;
  if (typed.name !== "filename") return shown.value === typed.value;
  return shown.value.replace(SUFFIX, "") === typed.value.replace(SUFFIX, "");
}

/** The title opens with the series and the number, and ends with the words of the Title field. */
function isInTitle({ name, value }: Essence, title: string): boolean {
  if (name === "title") return title.endsWith(value);
  const [designation = ""] = title.split("–", 1);
  return designation.toLowerCase() === name + value.toLowerCase();
}

/** The same for a page of a site, where a field may also be in the title, or go if it is empty. */
export function isMastheadIntact(source: Line[], { title = "", fields }: ShownTop): boolean {
  const shown = essences(fields);
  const squeezed = title.replace(SPACE, "");
  for (const typed of essences(typedFields(source))) {
    if (showsAs(typed, shown[0])) shown.shift();
    else if (!SAYS_NOTHING.test(typed.value) && !isInTitle(typed, squeezed)) return false;
  }
  return shown.length === 0;
}
