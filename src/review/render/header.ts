import type { Field, Masthead, ShownField } from "../../document.js";
import { markerOf } from "./blocks.js";
import { type Content, type Element, element } from "./element.js";
import type { Manner } from "./manner.js";
import { renderInlines } from "./prose.js";

function renderFields(fields: [name: string, value: Content[]][]): Element {
  const rows = fields.flatMap(([name, value]) => [
    element("span", { class: "name" }, [name]),
    element("span", {}, value),
  ]);
  return element("div", { class: "header" }, rows);
}

/** Markdown has no fields, so they are a list. */
function renderShownFields(fields: ShownField[], manner: Manner): Element {
  if (!manner.isMarkdown)
    return renderFields(fields.map(({ name, prose }) => [name, renderInlines(prose, manner)]));
  const items = fields.map(({ name, prose }) => {
    const text = [element("strong", {}, [`${name}:`]), " ", ...renderInlines(prose, manner)];
    return element("li", {}, [markerOf(undefined), element("p", {}, text)]);
  });
  return element("ul", { class: "lines" }, items);
}

export function renderHeader(fields: Field[]): Element {
  return renderFields(fields.map(({ name, lines }) => [name, [lines.join(" ").trim()]]));
}

/** Its words are the header's, which no correction changes, so they are not marked as prose. */
export function renderMasthead(
  { title, fields }: Omit<Masthead, "name">,
  manner: Manner,
): Element[] {
  return [
    ...(title ? [element("h1", {}, renderInlines(title.prose, manner))] : []),
    ...(fields.length > 0 ? [renderShownFields(fields, manner)] : []),
  ];
}
