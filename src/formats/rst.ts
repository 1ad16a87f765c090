import { readRst } from "../guard/rst.js";
import { write } from "../write/rst/index.js";
import { codeFault } from "../write/rst/inline.js";
import type { Format } from "./format.js";

/** A comment would take in an indented block below it, unless an empty one fences that off. */
function commentAbove(comment: string, page: string): string[] {
  return page.startsWith(" ") ? [`.. ${comment}`, "", "..", ""] : [`.. ${comment}`, ""];
}

export const RST: Format = { write, readBack: readRst, codeFault, commentAbove };
