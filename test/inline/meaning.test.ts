import { expect, test } from "vitest";
import { convert } from "../../src/index.js";
import { codes, proposal } from "../support/samples.js";

test.each([
  ["MAX - 1 -- The largest value that a guest may ask of the\n    kitchen.", /MAX(``)? - 1/],
  ["size - used - The number of cups that are still in the\n    kitchen.", /size - used/],
  ["Write to <ann.\nlee@example.org> about it.", /<ann\.lee@example\.org>/],
  ["See <URL: http://example.org/te\na.html> for it.", /example\.org\/tea\.html>/],
  ["Read doc/uImage.FIT/howto.txt first.", /``doc\/uImage\.FIT\/howto\.txt``/],
  ['Clone "git@example.org:tea/pot.git" first.', /``git@example\.org:tea\/pot\.git``/],
  ["The ``yes''/``no'' answer.", /\\`\\`yes''\/\\`\\`no''/],
])("%j keeps its meaning", (body, shown) => {
  const result = convert(proposal(body));
  expect(result.text).toMatch(shown);
  expect(codes(result)).not.toContain("literal-fallback");
});
