import { describe, expect, test } from "vitest";
import { workspace } from "../support/cli.js";
import { python } from "../support/docutils.js";
import { golden, HEADER, proposal } from "../support/samples.js";
import { optional } from "../support/tools.js";

const rst = (body) => `${HEADER}\nAbstract\n========\n\n${body}\n`;

test("without docutils it says how to install it", () => {
  const outcome = workspace({ "a.rst": rst("Tea.") }).run(
    "check",
    "a.rst",
    "--python",
    "./no-python",
  );
  expect(outcome).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("python3 -m pip install docutils"),
  });
});

describe.skipIf(!python)("with docutils", () => {
  test("reST is judged as it is, and plain text once it is converted", () => {
    const { run, list } = workspace({
      "a.rst": rst("An *open star."),
      "b.txt": proposal("An *open star."),
    });
    expect(run("check", ".")).toMatchObject({
      status: 1,
      stdout: "1 passed, 1 faulty, 0 failed\n",
      stderr: "a.rst:11: error docutils Inline emphasis start-string without end-string.\n",
    });
    expect(list()).toEqual(["a.rst", "b.txt"]);
  });

  test("Sphinx's roles and the directives of python/peps are no errors, but a misspelt role is", () => {
    const body =
      ":pep:`8#x` :func:`f` :c:type:`t` :external+py3:ref:`r`\n\n.. rejected::\n\n   No.\n\n.. code-block:: c\n   :caption: C\n\n   *p";
    const { run } = workspace({ "a.rst": rst(body), "b.rst": rst(":fucn:`f`") });
    expect(run("check", "a.rst")).toMatchObject({ status: 0, stderr: "" });
    expect(run("check", "b.rst").status).toBe(1);
  });

  test("no file is included, and no raw content is passed", () => {
    const { stderr } = workspace({
      "a.rst": rst(".. include:: other.txt\n\n.. raw:: html\n\n   <b>"),
      "other.txt": "*open",
    }).run("check", "a.rst");
    expect(stderr.trim().split("\n")).toEqual([""]);
  });

  test("one Python process serves the whole batch", () => {
    const { run, shell, read } = workspace({
      "a.rst": rst("Tea."),
      "b.rst": rst("Tea."),
      counting: `#!/bin/sh\necho run >> log\nexec ${python} "$@"\n`,
    });
    shell("chmod +x counting");
    expect(run("check", ".", "--python", "./counting").status).toBe(0);
    expect(read("log")).toBe("run\n");
  });

  test("--style modern checks the header too", () => {
    const { run } = workspace({
      "old.rst": golden("example.rst"),
      "new.rst": golden("modern/example.rst"),
      "a.txt": golden("modern/header-unsure.txt"),
    });
    expect(run("check", "--style", "modern", "old.rst")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(
        'old.rst:8: warning header-rule "Created: 3-Mar-2004" should be',
      ),
    });
    expect(run("check", "--style", "modern", "a.txt")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('a.txt:7: warning header-rule Python-Version "2.6?"'),
    });
    expect(run("check", "--style", "modern", "new.rst").status).toBe(0);
  });
});

const sphinx = optional("sphinx");

test.skipIf(!sphinx)("--sphinx names the user's files, not its copies", () => {
  const cited = rst("See [Tea]_.\n\n.. [Tea] A book");
  const { stderr } = workspace({ "a.rst": cited, "b.rst": cited }).run("check", "--sphinx", ".");
  expect(stderr).toBe("b.rst:13: error sphinx duplicate citation Tea, other instance in a.rst\n");
});

test.skipIf(!sphinx)(
  "--sphinx finds what docutils does not, at the line of the plain-text file",
  () => {
    const { run } = workspace({
      "a.txt": `${proposal("Tea.")}\nReferences\n\n    [1] Nothing cites this.\n`,
    });
    expect(run("check", "a.txt").status).toBe(0);
    expect(run("check", "--sphinx", "a.txt")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^a\.txt:14: error sphinx Footnote \[1\] is not referenced/),
    });
    expect(run("check", "--sphinx", "--style", "modern", "a.txt").status).toBe(0);
  },
);

const modernPep = (number, body) => `${HEADER.replace("9100", number)}\nTerms\n=====\n\n${body}\n`;

test.skipIf(!python)(
  "Sphinx's directives pass, their text is checked, and no file is included",
  () => {
    const sound = [
      ".. glossary::\n\n    tea\n    chai\n        A drink.",
      "See :cpython-issue:`1` and :cpython-pr:`2`.",
      ".. c:function:: int pour(Pot *pot)\n\n   Pours.",
      ".. py:function:: pour(*cups)",
      ".. literalinclude:: tea.py\n   :lines: 1",
      ".. include:: broken.inc\n\nSee included_, on |today|.",
      ".. code-block:: text\n   :name: snip\n\n   tea\n\n.. math::\n   :label: sum\n\n   a",
      ".. raw:: html\n   :file: missing.html",
      ".. csv-table::\n   :file: missing.csv",
    ];
    const broken = [
      ".. glossary::\n\n    tea\n    chai\n        A `drink.",
      ".. c:function:: int pour()\n\n   It `pours.",
    ];
    const files = {
      "a.rst": modernPep(1, sound.join("\n\n")),
      "b.rst": modernPep(2, broken.join("\n\n")),
      "broken.inc": "`a",
    };
    const { run } = workspace(files);
    expect(run("check", "--style", "modern", "a.rst")).toMatchObject({ status: 0, stderr: "" });
    expect(run("check", "b.rst").stderr.match(/^b.rst:\d+/gm)).toEqual(["b.rst:15", "b.rst:19"]);
  },
);

test.skipIf(!python)(
  "a direct link is any line that python/peps takes for one, but in the PEPs that may have them",
  () => {
    const links =
      "::\n\n    /Dev/Peps/PEP-x\n    www.rfc-editor.org/rfc/index\n    http://www.python.org/peps/pep-0008.html";
    const { run, write } = workspace({
      "a.rst": modernPep(9, links),
      "b.rst": modernPep(10, links),
    });
    const found = () =>
      run("check", "--style", "modern", ".").stderr.match(/^\S+(?=: warning direct-link)/gm);
    expect(found()).toEqual(["a.rst:14", "b.rst:13", "b.rst:14"]);
    write("pep2rst.config.json", { version: 1, directLinkPeps: [10] });
    expect(found()).toEqual(["a.rst:13", "a.rst:14", "b.rst:14"]);
  },
);
