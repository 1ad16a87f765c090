import fc from "fast-check";

/** Things that `fix` or the modern style would act on, if they stood in prose. */
const PLANTS = [
  "tea",
  "the guide[1]",
  "the guide [2]_",
  "Leaf Index [3]_",
  "both [1_,2_]",
  "see 3_",
  "PEP 8",
  "RFC 822",
  "PEP 20 [4]_",
  "https://peps.python.org/pep-0008/",
  "http://example.org/Tea_(meal)",
  "``pot[1] PEP 8``",
  "*PEP 8 [1]*",
  "`PEP 257 <https://peps.python.org/pep-0257/>`_",
  "`the rules <https://peps.python.org/pep-0007/#tabs>`__",
  ":code:`PEP 8 [1]`",
  "|leaf|",
  "\\[1] and \\PEP 8",
];

const NOTES = `Notes
=====

.. |leaf| replace:: a leaf of PEP 8

.. [1] A first note.

.. [2] http://example.org/wiki/Tea_(meal)

.. [3] Leaf Index, http://example.org/index

.. [4] PEP 20, https://peps.python.org/pep-0020/

.. [#] A note that nothing cites.
`;

const hung = (marker, text, indent = marker.length) =>
  marker + text.replace(/\n(?=.)/g, `\n${" ".repeat(indent)}`);
const below = (head, text) => `${head}\n\n${hung("   ", text)}`;
const rule = (mark, text, more = 0) => mark.repeat(text.length + more);

/** The body elements of the reST specification that hold no others, each around a planted text. */
const LEAVES = {
  paragraph: (x) => `We like ${x} best,\nand ${x} too.`,
  "literal block": (x) => below(`Like ${x} here::`, `use ${x} so\n\n  [1] ${x}`),
  "lone literal marker": (x) => below("::", x),
  "quoted literal block": (x) => `Quoted::\n\n> ${x}\n> ${x}`,
  doctest: (x) => `>>> pour(${x})\n${x}`,
  "line block": (x) => `| A line of ${x} here\n  that goes on\n|   and ${x} more\n|\n| end`,
  "term with a classifier": (x) => `A ${x} term : of ${x} kind\n    It is ${x} so.`,
  attribution: (x) => `Said:\n\n    It is ${x} so.\n\n    -- The ${x} group,\n       in May`,
  "no enumerator": (x) => `A. Lee likes ${x} best,\nand says so.`,
  "no count": (x) => `1. One of ${x} is\n3. not a list.`,
  "short underline": (x) => `Not a title ${x} here\n==`,
  "simple table": (x) =>
    [`=== ${rule("=", x, 2)} ===`, `a   ${x} x b`, `=== ${rule("=", x, 2)} ===`].join("\n"),
  "simple table's last column": (x) =>
    `=== ===\na   b\n=== ===\nc   of ${x} here\n\nd   e::\n\n      ${x}\n=== ===`,
  "simple table's plain end": (x) => `=== ===\nc   of ${x} here\n=== ===`,
  "grid table": (x) => [`+${rule("-", x, 4)}+`, `| ${x} x |`, `+${rule("-", x, 4)}+`].join("\n"),
  "list table": (x) => below(".. list-table::", `* - a ${x} cell\n  - b`),
  "csv table": (x) => below(".. csv-table::", `"a ${x} cell", b`),
  comment: (x) => `.. a remark on ${x}\n   and ${x}\n\n   more ${x}`,
  "empty comment": (x) => below("..", `It is ${x} so.`),
  "code directive": (x) => below(".. code:: text\n   :class: tea", x),
  "code after a tab": (x) => `..\tcode:: text\n\n\t${x}`,
  "item after a tab": (x) => `-\tIt is ${x} so::\n\n\t\t${x}`,
  "parsed literal": (x) => below(".. parsed-literal::", `a ${x} b`),
  math: (x) => below(".. math::", x),
  image: (x) => `.. image:: pot.png\n   :alt: a ${x} b`,
  rubric: (x) => `.. rubric:: On ${x} now`,
  "anonymous target": (x) => `See this__ and ${x} too.\n\n__ https://peps.python.org/pep-0001/`,
  "named target": (x, id) =>
    `See \`PEP ${id}\`_ and ${x} too.\n\n.. _PEP ${id}: https://peps.python.org/pep-0001/`,
  "reused link": (x, id) =>
    `See \`PEP ${id} <https://peps.python.org/pep-${id}/>\`_, ${x} and \`PEP ${id}\`_.`,
  "indirect target": (x, id) => `See n${id}_ and ${x} too.\n\n.. _n${id}: 3_`,
  "inline target": (x, id) => `The _\`PEP ${id}\` is ${x} too.`,
  substitution: (x, id) =>
    `A |s${id}| it is.\n\n.. |s${id}| replace:: PEP 8 [1] and ${x.replace(/.*[_|].*/, "tea")}`,
  "symbol note": (x) => `Starred [*]_.\n\n.. [*] It is ${x} so.`,
  "anonymous note": (x) => `Counted [#]_.\n\n.. [#] It is ${x} so.`,
};

/** Those that hold others. */
const CONTAINERS = {
  "bullet list": (body) => `${hung("- ", body)}\n\n- More.`,
  "enumerated list": (body) => `${hung("(i) ", body)}\n\n(ii) More.`,
  "auto-numbered list": (body) => hung("#. ", body),
  "item below its marker": (body) => `*\n${hung("  ", body)}`,
  "definition list": (body) => `A term\n${hung("    ", `It is so.\n\n${body}`)}`,
  "field list": (body) => hung(":Kind: ", `It is\nso.\n\n${body}`, 3),
  "option list": (body) => hung("-a, --all=X  ", `It is\nso.\n\n${body}`, 4),
  "block quote": (body) => below("Said:", `It is so.\n\n${body}`),
  footnote: (body, id) => `See [#n${id}]_.\n\n${hung(`.. [#n${id}] `, `It is so.\n\n${body}`, 3)}`,
  "uncited citation": (body, id) => `.. [Lee${id}]\n${hung("   ", body)}`,
  note: (body) => hung(".. Note:: ", `It is\nso.\n\n${body}`, 3),
  "note with options": (body) => below(".. warning::\n   :class: pep-8", body),
  admonition: (body) => below(".. admonition:: On PEP 8\n   :class: tea", body),
  container: (body) => below(".. container:: tea", body),
  epigraph: (body) => below(".. epigraph::", body),
  figure: (body) => below(".. figure:: pot.png\n   :alt: PEP 8", `A caption of PEP 8.\n\n${body}`),
};

/** Those that stand only at the top. */
const SECTIONS = {
  title: (x, id) => [`On ${x} ${id}`, rule("=", `On ${x} ${id}`), "", "Text."].join("\n"),
  "overlined title": (x, id) =>
    [rule("#", `${x} ${id}`), `${x} ${id}`, rule("#", `${x} ${id}`), "", "Text."].join("\n"),
  "inset title": (x, id) =>
    [rule("#", `${x} ${id}`, 4), `  ${x} ${id}`, rule("#", `${x} ${id}`, 4), "", "Text."].join(
      "\n",
    ),
  "linked title": (_, id) => `Pot[1] ${id}\n===========\n\nSee \`Pot[1] ${id}\`_.`,
  transition: (x) => `Above ${x} it.\n\n----------\n\nBelow it.`,
  topic: (x) => below(`.. topic:: On ${x} now`, `It is ${x} so.`),
  sidebar: (x) => below(".. sidebar:: Aside\n   :subtitle: PEP 8", `It is ${x} so.`),
  contents: () => ".. contents:: PEP 8 [1]",
};

export const documentOf = (parts) =>
  `PEP: 9100\nTitle: Tea\n\nAbstract\n========\n\n${parts.join("\n\nBetween them.\n\n")}\n\n${NOTES}`;

const oneOf = (table) => fc.constantFrom(...Object.values(table));
const plant = fc.constantFrom(...PLANTS);
const nested = fc.tuple(oneOf(LEAVES), plant, fc.array(oneOf(CONTAINERS), { maxLength: 3 })).map(
  ([leaf, x, around]) =>
    (id) =>
      around.reduce((body, wrap, depth) => wrap(body, id + 1 + depth), leaf(x, id)),
);
const section = fc.tuple(oneOf(SECTIONS), plant).map(
  ([make, x]) =>
    (id) =>
      make(x, id),
);

export const mixedDocument = fc
  .array(fc.oneof({ arbitrary: nested, weight: 5 }, { arbitrary: section, weight: 1 }), {
    minLength: 1,
    maxLength: 5,
  })
  .map((parts) => documentOf(parts.map((part, index) => part(1000 + index * 10))));

/** Each plant in each construct, and each construct in each container. */
export function plainDocuments() {
  const all = [...Object.values(LEAVES), ...Object.values(SECTIONS)];
  const planted = all.flatMap((make) => PLANTS.map((x) => make(x, 1000)));
  const contained = Object.values(CONTAINERS).flatMap((wrap) =>
    Object.values(LEAVES).map((make) => wrap(make("the guide[1] of PEP 8", 1000), 1001)),
  );
  return [...planted, ...contained].map((part) => documentOf([part]));
}
