import { expect, test } from "vitest";
import { fix } from "../../src/edit/fix/index.js";
import { convert } from "../../src/index.js";
import { AGREEMENT_RULES } from "../../src/inline/agree/index.js";
import { SHAPE_RULES } from "../../src/inline/rules/by-shape.js";
import { RULES } from "../../src/inline/rules/index.js";
import { convertTraced } from "../../src/pipeline.js";
import { converted, proposal } from "../support/samples.js";

/** Of a rule of shape, the one that operands and compounds ask too. */
const original = (rule) => SHAPE_RULES.find(({ name }) => name === rule.name) ?? rule;
const ALL = [...RULES.map(original), ...AGREEMENT_RULES];

/** The passages of a body, with their code between « and ». */
function marked(body) {
  const passages = [];
  const witness = ({ text, units }) => {
    const literals = units.filter(({ inlines }) => inlines?.[0].kind === "code");
    const mark = (rest, { start, end }) =>
      `${rest.slice(0, start)}«${rest.slice(start, end)}»${rest.slice(end)}`;
    passages.push(literals.reduceRight(mark, text));
  };
  convertTraced(proposal(body), {}, { runs: new Map(), witness });
  return passages.slice(1);
}

test.each(ALL)("the example of the rule holds, and not without it: $name", (rule) => {
  const body = rule.example.replace(/[«»]/g, "");
  const expected = rule.example
    .replace(/^- /gm, "")
    .split("\n\n")
    .filter((passage) => !passage.startsWith(" "));
  expect(marked(body)).toEqual(expected);
  const { holds } = rule;
  rule.holds = () => false;
  try {
    expect(marked(body)).not.toEqual(expected);
  } finally {
    rule.holds = holds;
  }
});

test("no two rules have one name", () => {
  expect(new Set(ALL.map(({ name }) => name)).size).toBe(ALL.length);
});

test.each(["parameter", "option", "attribute", "argument", "flag", "field"])(
  'the word "%s" shows a name, whether that is quoted or in capitals',
  (kind) => {
    expect(converted(`It has a "brew" ${kind} and a POUR ${kind} too.`)).toBe(
      `It has a \`\`brew\`\` ${kind} and a \`\`POUR\`\` ${kind} too.`,
    );
  },
);

test.each(["References", "Citations", "Sources"])(
  "notes under %s are notes, to convert and to fix alike",
  (title) => {
    const source = `${proposal("Tea is good.")}\n${title}\n\n    [1] is the book of tea.\n`;
    const page = convert(source).text;
    expect(page).toContain(".. [1] is the book of tea.");
    const cited = page.replace("good.", "good [1]_.");
    expect(fix(cited.replace(".. [1]", "[1]"), "classic").text).toBe(cited);
  },
);

test("what has a length is subscripted, and cites nothing", () => {
  const body = "If len(cups) is over two, then cups[1] is dropped.";
  const source = `${proposal(body)}\nReferences\n\n    [1] The book of tea.\n`;
  expect(convert(source).text).toContain("``cups[1]`` is dropped");
});
