import { type Block, type Document, type Field, type Line, verbatim } from "../document.js";
import type { Source } from "../read/index.js";
import { titleBlocks } from "./title-block.js";

const RST_TYPE = "text/x-rst";

/** Content-Type takes the place of the old one, or follows Type, and lines up as its neighbour does. */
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

function comment(lines: Line[]): Block[] {
  return lines.length > 0 ? [verbatim("comment", lines)] : [];
}

/** The document in the reST of 2017: the header first, and all that is not its text in comments. */
export function classic(source: Source, body: Block[]): Document {
  const top = source.titleBlock ? titleBlocks(source.titleBlock) : [];
  const blocks = [comment(source.preamble), top, body, source.endMatter.flatMap(comment)].flat();
  return { header: declareRst(source.header), blocks };
}
