import type { Field } from "../document.js";
import type { Frame } from "./frame.js";
import { documentTitle } from "./masthead.js";

const RST_TYPE = "text/x-rst";

/** Content-Type replaces the old one, or follows Type, and lines up as its neighbour does. */
function declareRst(header: Field[]): Field[] {
  const declared = header.findIndex((field) => field.name === "Content-Type");
  const neighbour =
    header[declared] ?? header.find((field) => field.name === "Type") ?? header.at(-1);
  if (!neighbour) return header;
  const name = "Content-Type";
  const [value = ""] = neighbour.lines;
  const padding = Math.max(neighbour.name.length + value.search(/\S/) - name.length, 1);
  const space = " ".repeat(value.startsWith("  ") ? padding : 1);
  const field = { name, lines: [space + RST_TYPE], first: neighbour.last, last: neighbour.last };
  return header.flatMap((other) => [
    ...(other.name === name ? [] : [other]),
    ...(other === neighbour ? [field] : []),
  ]);
}

/** For the PEP tools: the header stays a header, and says that the text is reST. */
export const HEADER_FRAME: Frame = {
  select: (source) => source,
  publish({ header, titleBlock }, blocks, { title }) {
    const isAdded = title && header.length === 0 && !titleBlock;
    const addedTitle = isAdded ? documentTitle(title, 1) : undefined;
    return { header: declareRst(header), addedTitle, blocks };
  },
};
