import fc from "fast-check";

const HEADER =
  "PEP: 9000\nTitle: Generated\nAuthor: A Generator\nStatus: Draft\nType: Informational\nCreated: 01-Jan-2001\n";
const STANZA = "\n\f\nLocal Variables:\nmode: indented-text\nEnd:\n";

const oneOf = (text, separator = " ") => fc.constantFrom(...text.split(separator));
const several = (arbitrary, minLength, maxLength) => fc.array(arbitrary, { minLength, maxLength });
const indent = (lines, width) => lines.map((line) => (line ? " ".repeat(width) + line : line));

const english = oneOf(
  "the kettle is filled with water and a timer will ring when it boils so that we can pour tea café 茶",
);
const special = oneOf(
  'boil() kettle.lid snake_case __init__ *args **kw *very* _quite_ name_ `tick` `tex\' "x=1" [1] word[2] [1,2] argv[1] [#tea] [9] ' +
    "a|b |x| \\n C:\\tea -v --all http://example.org/a_ tea@example.org e.g. :role: PEP None (s) x*y 2**8 :: . , ``lit`` [1]_ RFC",
);
const word = fc.oneof(
  { arbitrary: english, weight: 5 },
  { arbitrary: special, weight: 1 },
  { arbitrary: oneOf("PEP 8|RFC 822", "|"), weight: 1 },
);
const line = several(word, 1, 12).map((words) => words.join(" "));
const paragraph = fc
  .tuple(several(line, 1, 4), oneOf(". . . : ?"))
  .map(([lines, end]) => `The ${lines.join("\n")}${end}`.split("\n"));
const code = several(
  oneOf(
    "def boil(kettle):|    return kettle.heat(100)|x = [1]|>>> pour()|# steep||}|+--+--+|$ make tea",
    "|",
  ),
  1,
  5,
);
const table = several(fc.tuple(english, english, line), 2, 4).map((rows) =>
  rows.map(([a, b, c]) => a.padEnd(12) + b.padEnd(12) + c),
);

/** Few labels, so that they recur: in any container, and in the last cell of a table. */
const labelled = several(fc.tuple(oneOf("[1] [1] [2] [1]: [#tea] [Tea] [Brew]"), line), 1, 3).map(
  (entries) => entries.map((entry) => entry.join(" ")),
);
const labelledCells = several(fc.tuple(english, labelled), 2, 3).map((rows) => [
  "Name        Meaning",
  ...rows.flatMap(([name, lines]) => [
    `${name.padEnd(12)}It is one of these:`,
    ...indent(
      lines.map((text) => `- ${text}`),
      12,
    ),
  ]),
]);

/** Blocks within blocks, with those that are `planted` among them at every depth. */
const blockWith = (planted) =>
  fc.letrec((tie) => ({
    block: fc.oneof(
      { maxDepth: 3 },
      paragraph,
      paragraph,
      code,
      table,
      ...planted,
      tie("set"),
      tie("list"),
      tie("term"),
    ),
    blocks: several(tie("block"), 1, 3).map((blocks) =>
      blocks.flatMap((lines, index) => (index ? ["", ...lines] : lines)),
    ),
    set: fc
      .tuple(tie("blocks"), fc.integer({ min: 1, max: 6 }))
      .map(([lines, width]) => indent(lines, width)),
    term: fc
      .tuple(word, fc.boolean(), tie("blocks"))
      .map(([term, gap, lines]) => [term, ...(gap ? [""] : []), ...indent(lines, 4)]),
    list: fc
      .tuple(oneOf("- * + o ___ N. N) (N) L) R."), several(tie("blocks"), 1, 3), fc.boolean())
      .map(([form, items, isLoose]) =>
        items.flatMap(([first, ...rest], index) => {
          const marker = form
            .replace("N", index + 1)
            .replace("L", "abc"[index])
            .replace("R", "i".repeat(index + 1));
          return [
            ...(isLoose && index ? [""] : []),
            `${marker} ${first}`,
            ...indent(rest, marker.length + 1),
          ];
        }),
      ),
  })).block;

const note = fc.tuple(
  oneOf("1 2 #tea Brew"),
  several(
    fc.oneof(line, oneOf("http://example.org/tea http://www.python.org/peps/pep-0008.html")),
    1,
    3,
  ),
);
const notes = several(note, 0, 4).map((all) =>
  all.flatMap(([label, [first, ...rest]]) => [`[${label}] ${first}`, ...indent(rest, 4), ""]),
);
const sectionOf = (block) =>
  fc.tuple(oneOf("Abstract|Rationale:|1. Design|2.1 Lids|Why tea?", "|"), several(block, 0, 4));

const documentOf = (block) =>
  fc
    .tuple(several(sectionOf(block), 1, 3), fc.integer({ min: 2, max: 4 }), notes)
    .map(([sections, margin, references]) => {
      const body = sections.flatMap(([title, blocks]) => [
        "",
        title,
        ...blocks.flatMap((lines) => ["", ...indent(lines, margin)]),
      ]);
      return `${HEADER}${[...body, "", "References", "", ...indent(references, margin)].join("\n")}\n${STANZA}`;
    });

export const wellFormed = documentOf(blockWith([]));
export const withRepeatedLabels = documentOf(blockWith([labelled, labelledCells]));

const scrap = oneOf(
  "* ** ` `` _ __ | \\ : :: .. [ ] [1] [#a] [*] ]_ - -- ---- ==== = + +--+ > >>> # 1. 2. a) (i) #. A. o ' \" ( ) < / , . ! ? a b word The is " +
    "x_ :a: include:: raw:: _t: |x| http://a.b/ é 字 — “ ” \u0301 -a --b @ % $ { } ^ ~ 0",
);
const noiseLine = fc
  .tuple(
    oneOf("0 0 1 2 4 4 4 4 6 8 8 12"),
    several(fc.tuple(scrap, fc.constantFrom("", "", " ", " ", " ", "   ")), 0, 7),
  )
  .map(([width, pieces]) => " ".repeat(Number(width)) + pieces.flat().join(""));

export const noise = several(
  fc.oneof({ arbitrary: noiseLine, weight: 3 }, { arbitrary: fc.constant(""), weight: 1 }),
  1,
  16,
).map((lines) => `${HEADER}Content-Type: text/plain\n\n${lines.join("\n")}\n`);
