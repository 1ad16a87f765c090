import { verbatim } from "../../document.js";
import { type Construct, DECISIVE } from "../construct.js";
import { reach } from "../reach.js";

/** A patch is one literal block, with its signs. measure/patches.ts has found its extent. */
export const patch: Construct = {
  name: "patch",
  reading: "literal",
  couldStand: ({ line }) => line.patchLength > 0,
  find: ({ line }) => line,
  prior: DECISIVE,
  evidence: [],
  plainReason: "it is a patch",
  build(place) {
    const { at, line } = place;
    const end = reach(
      place,
      at + 1,
      (other, index) => other.isFenced && index < at + line.patchLength,
    );
    return { blocks: [verbatim("literal", place.lines.slice(at, end))], end };
  },
};
