/** An element as plain data. Text stays apart from tags, so no document's text becomes markup. */
export interface Element {
  tag: string;
  attributes: Record<string, string | number>;
  children: Content[];
}

export type Content = Element | string;

export function element(
  tag: string,
  attributes: Element["attributes"],
  children: Content[],
): Element {
  return { tag, attributes, children };
}
