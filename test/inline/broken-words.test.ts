import { expect, test } from "vitest";
import { joinBroken } from "../../src/inline/broken-words.js";

test.each(["short-\nas well as long-lived", "left-\nvs. right-handed", "pre-\nand post-brew"])(
  "the hyphen of %j is suspended, and joins nothing",
  (text) => expect(joinBroken(text)).toBe(text),
);

test("a word that merely begins like a joining one is joined", () => {
  expect(joinBroken("a well-\nassorted tin")).toBe("a well-assorted\ntin");
});
