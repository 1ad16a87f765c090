import type { Content } from "../render/element.js";

type Attributes = Record<string, string | number | boolean | undefined>;
type Child = Node | string | false | undefined;

/** Strings become text, never markup. */
export function make(tag: string, attributes: Attributes = {}, ...children: Child[]): HTMLElement {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined && value !== false) made.setAttribute(name, String(value));
  for (const child of children) if (child) made.append(child);
  return made;
}

export function toNode(content: Content): Node | string {
  return typeof content === "string"
    ? content
    : make(content.tag, content.attributes, ...content.children.map(toNode));
}

/** A button that shows its key. The keyboard finds it by that, so a key does what a click does. */
export function button(
  key: string,
  label: string,
  act: (event: MouseEvent) => void,
  attributes: Attributes = {},
): HTMLElement {
  const made = make(
    "button",
    { type: "button", "data-key": key, ...attributes },
    key && make("kbd", {}, key),
    label,
  );
  made.addEventListener("click", act);
  return made;
}
