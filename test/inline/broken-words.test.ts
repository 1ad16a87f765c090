import { expect, test } from "vitest";
import { joinHyphenated } from "../../src/inline/hyphens.js";

test.each(["short-\nas well as long-lived", "left-\nvs. right-handed", "pre-\nand post-brew"])(
  "the hyphen of %j is suspended, and joins nothing",
  (text) => expect(joinHyphenated(text)).toBe(text),
);

test("a word that merely begins like a joining one is joined", () => {
  expect(joinHyphenated("a well-\nassorted tin")).toBe("a well-assorted\ntin");
});
