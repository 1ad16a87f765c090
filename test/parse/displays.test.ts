import { expect, test } from "vitest";
import { measure } from "../../src/measure/index.js";
import { parse } from "../../src/parse/index.js";
import { open } from "../../src/read/copies/mail.js";
import { read } from "../../src/read/index.js";
import { weigh } from "../../src/weigh/index.js";

const INDENTED = `PEP: 9001
Title: Tea notes

Kettles

    The kettle is described here, with all that it sends to its base and
    all that the base may answer while the water is heating.
`;

/** The kinds of the blocks, with what each holds in brackets. */
function outlineOf(blocks) {
  const inside = (children) => (children ? `(${outlineOf(children)})` : "");
  const nameOf = (block) =>
    block.items?.map(({ children }) => `item${inside(children)}`).join(" ") ??
    block.kind + inside(block.children);
  return blocks.map(nameOf).join(" ").replaceAll("paragraph", "p");
}

/** The outline of a text that follows the title and the first paragraph of a section. */
function readUnder(opening, text) {
  const { body } = read(open(Buffer.from(opening + text)), false, []);
  return outlineOf(parse(weigh(measure(body)), [], []).slice(2));
}

test("keeps a long glossary flat, though it stands left of the text and hangs unevenly", () => {
  const entryOf = (_, nth) => {
    const hang = " ".repeat(8 + (nth % 3) * 4);
    return `urn.heat_${nth}=<cups>[,<heat>]\n${hang}Set the number of cups that are kept warm.\n`;
  };
  const entries = Array.from({ length: 100 }, entryOf);
  const outline = readUnder(INDENTED, entries.join(""));
  expect(outline).toBe(entries.map(() => "definition(p)").join(" "));
});
