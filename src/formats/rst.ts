import { readRst } from "../guard/rst.js";
import { write } from "../write/rst/index.js";
import { codeFault } from "../write/rst/inline.js";
import type { Format } from "./format.js";

export const RST: Format = { write, readBack: readRst, codeFault };
