"""Runs docutils, and Sphinx if asked, over a batch of documents.

Standard input is JSON: {"documents": [{"name", "text"}], "sphinx": bool}.
Standard output is JSON: [{"findings": [{"line", "tool", "message"}]}].
Exit code 3 means that a package is missing. Only interfaces of docutils 0.19 and later are used.
"""

from __future__ import annotations

import io
import json
import os
import re
import sys
import tempfile
from typing import TYPE_CHECKING, Any, Callable

if TYPE_CHECKING:
    from sphinx.application import Sphinx

MISSING_PACKAGE = 3

try:
    from docutils import core, nodes
    from docutils.parsers import rst
    from docutils.parsers.rst import directives, roles
    from docutils.readers import standalone
except ImportError:
    sys.exit(MISSING_PACKAGE)

SETTINGS = {
    "report_level": 2,
    "halt_level": 5,
    "doctitle_xform": False,
    "docinfo_xform": False,
    "file_insertion_enabled": False,
    "raw_enabled": False,
    "syntax_highlight": "none",
    "_disable_config": True,
}
PEP_DIRECTIVES = """pep-banner canonical-doc canonical-pypa-spec canonical-typing-spec
    rejected superseded withdrawn""".split()
PEP_ROLES = "pypi cpython-issue cpython-pr".split()
SPHINX_TEXT_DIRECTIVES = "seealso versionadded versionchanged versionremoved deprecated hlist only centered".split()
SPHINX_OBJECTS = """module function method staticmethod classmethod class data attribute property exception
    decorator describe object option envvar""".split()
SPHINX_CODE_DIRECTIVES = """code code-block math sourcecode highlight productionlist toctree index tabularcolumns
    sectionauthor moduleauthor codeauthor currentmodule program default-domain default-role""".split()
# These would read another file or pass markup through. They are never run, and are no finding.
INERT_DIRECTIVES = "include literalinclude raw".split()
SPHINX_ROLES = """abbr any attr class command const data dfn doc download envvar eq exc file func guilabel
    index kbd keyword mailheader makevar manpage menuselection meth mimetype mod newsgroup numref obj option
    program ref regexp samp term token cve cwe""".split()
QUALIFIED_ROLE = re.compile(r":((?:external[\w+.-]*|py|c|cpp|js|rst|std):[\w:]+):`")
QUALIFIED_DIRECTIVE = re.compile(r"\.\. +((?:py|c|cpp|js|rst):[\w:-]+?) ?::")
# Sphinx would read that file, and defines these substitutions.
NO_FINDING = re.compile(r'File and URL access deactivated|Undefined substitution referenced: "(?:today|release|version)"')
# Each document stands alone here: no table of contents lists it, and its images and inventories stayed behind.
STANDS_ALONE = re.compile(
    r"in any toctree|toctree (?:contains|glob)|image file not readable|obtain image size|unknown option|role name: external"
)
INCLUDE = re.compile(r"^\s*\.\.\s+include ?::", re.M)
UNDEFINED = re.compile(r"Unknown target name|Undefined substitution")
MESSAGE = re.compile(r"^<document>:(\d*): \((?:WARNING|ERROR|SEVERE)/\d\) (.*)", re.M)
SPHINX_MESSAGE = re.compile(r"^(?:.*doc(\d+)(?:\.rst)?:(\d*):? )?(?:WARNING|ERROR|CRITICAL|SEVERE): (.*)", re.M)
COPY_NAME = re.compile(r"\bdoc(\d+)\.rst")
NUMBERED_URLS = {"pep": "https://peps.python.org/pep-{:04}/", "rfc": "https://www.rfc-editor.org/rfc/rfc{}"}


class AnyOptions(dict):
    def __missing__(self, name: str) -> Callable[[str], str]:
        return directives.unchanged

    def __bool__(self) -> bool:
        return True


class CodeDirective(rst.Directive):
    """Stands in for a directive that docutils alone does not know."""

    optional_arguments = 1
    final_argument_whitespace = True
    has_content = True
    option_spec = AnyOptions()

    def run(self) -> list[nodes.Node]:
        block = nodes.literal_block("", "\n".join(self.content))
        self.add_name(block)
        caption, messages = self.state.inline_text(self.options.get("caption", ""), self.lineno)
        return [nodes.paragraph("", "", *caption), block, *messages]


class TextDirective(CodeDirective):
    def run(self) -> list[nodes.Node]:
        container = nodes.container()
        container += nodes.paragraph("", "", *self.state.inline_text(" ".join(self.arguments), self.lineno)[0])
        self.state.nested_parse(self.content, self.content_offset, container, match_titles=self.name == "only")
        return [container]


class ObjectDirective(CodeDirective):
    """Its argument is a signature, and its content is text."""

    def run(self) -> list[nodes.Node]:
        container = nodes.container("", nodes.literal_block("", "".join(self.arguments)))
        self.state.nested_parse(self.content, self.content_offset, container)
        return [container]


class GlossaryDirective(CodeDirective):
    """An entry may have several terms, which a definition list may not."""

    optional_arguments = 0

    def run(self) -> list[nodes.Node]:
        container = nodes.container()
        at = 0
        while at < len(self.content):
            definition, _, _ = self.content.get_indented(at)
            if definition:
                self.state.nested_parse(definition, self.content_offset + at, container)
            else:
                term, messages = self.state.inline_text(self.content[at], self.content_offset + at + 1)
                container += [nodes.paragraph("", "", *term), *messages]
            at += len(definition) or 1
        return [container]


class InertDirective(CodeDirective):
    def run(self) -> list[nodes.Node]:
        return []


def numbered_role(
    name: str, raw: str, text: str, line: int, inliner: Any, *_: object
) -> tuple[list[nodes.Node], list[nodes.Node]]:
    match = re.fullmatch(r"(?s)(?:(.+?)\s*<)?(\d+)(#[^>]*)?>?", text)
    if not match:
        message = inliner.reporter.error(f'invalid {name.upper()} number "{text}"', line=line)
        return [inliner.problematic(raw, raw, message)], [message]
    title, number, anchor = match.groups()
    url = NUMBERED_URLS[name.lower()].format(int(number)) + (anchor or "")
    return [nodes.reference(raw, title or f"{name.upper()} {number}", refuri=url)], []


def qualified_roles(documents: list[dict]) -> set[str]:
    return {name for document in documents for name in QUALIFIED_ROLE.findall(document["text"])}


def register_stand_ins(documents: list[dict]) -> None:
    for name in [*SPHINX_ROLES, *PEP_ROLES, *qualified_roles(documents)]:
        roles.register_local_role(name, roles.GenericRole(name, nodes.literal))
    for name in NUMBERED_URLS:
        roles.register_local_role(name, numbered_role)
    for name in PEP_DIRECTIVES + SPHINX_TEXT_DIRECTIVES:
        directives.register_directive(name, TextDirective)
    for name in SPHINX_CODE_DIRECTIVES:
        directives.register_directive(name, CodeDirective)
    qualified = [name for document in documents for name in QUALIFIED_DIRECTIVE.findall(document["text"])]
    for name in SPHINX_OBJECTS + qualified:
        directives.register_directive(name, ObjectDirective)
    for name in INERT_DIRECTIVES:
        directives.register_directive(name, InertDirective)
    directives.register_directive("glossary", GlossaryDirective)


def publishing(warnings: io.StringIO) -> dict:
    return {
        "source_path": "<document>",
        "reader": standalone.Reader(),
        "parser": rst.Parser(rfc2822=True),
        "settings_overrides": {**SETTINGS, "warning_stream": warnings},
    }


def finding(tool: str, line: str, message: str) -> dict:
    return {"tool": tool, "line": int(line or 1), "message": message.strip()}


def is_finding(message: str, text: str) -> bool:
    """What is not defined may be so in a file that is included, and that we do not read."""
    return not NO_FINDING.search(message) and not (UNDEFINED.search(message) and INCLUDE.search(text))


def check(text: str) -> list[dict]:
    warnings = io.StringIO()
    try:
        core.publish_doctree(text, **publishing(warnings))
    except Exception as error:  # one document that breaks docutils must not stop the batch
        return [finding("docutils", "1", f"docutils failed: {error!r}")]
    return [finding("docutils", *found) for found in MESSAGE.findall(warnings.getvalue()) if is_finding(found[1], text)]


def setup_sphinx(app: Sphinx, outside_roles: list[str]) -> None:
    """The little of python/peps' own set-up that its documents depend on."""
    from sphinx import parsers

    class HeaderParser(parsers.RSTParser):
        def __init__(self) -> None:
            super().__init__(rfc2822=True)

    def accept_outside_reference(
        _app: Sphinx, _env: object, node: nodes.Element, content: nodes.Node
    ) -> nodes.Node | None:
        # These resolve through inventories on the network.
        return content if ":" in node["reftarget"] or node["reftype"] in ("term", "ref", "doc") else None

    app.add_source_parser(HeaderParser, override=True)
    app.connect("missing-reference", accept_outside_reference)
    app.connect("builder-inited", lambda app: app.env.settings.update(file_insertion_enabled=False, raw_enabled=False))
    for name in PEP_DIRECTIVES:
        app.add_directive(name, TextDirective, override=True)
    for name in INERT_DIRECTIVES:
        app.add_directive(name, InertDirective, override=True)
    for name in outside_roles:
        app.add_role(name, roles.GenericRole(name, nodes.literal), override=True)


def build_with_sphinx(documents: list[dict], results: list[dict]) -> None:
    from sphinx.application import Sphinx
    from sphinx.util.console import nocolor
    from sphinx.util.docutils import docutils_namespace, patch_docutils

    nocolor()
    warnings = io.StringIO()
    outside_roles = [name for name in qualified_roles(documents) if name.startswith("external")] + PEP_ROLES
    with tempfile.TemporaryDirectory(prefix="pep2rst-") as folder:
        files = {f"doc{index}.rst": document["text"] for index, document in enumerate(documents)}
        files["index.rst"] = ":orphan:\n\nIndex\n=====\n"
        files["conf.py"] = "def setup(app):\n    import __main__\n    __main__.setup_sphinx(app, %r)\n" % outside_roles
        for name, text in files.items():
            with open(os.path.join(folder, name), "w", encoding="utf-8") as file:
                file.write(text)
        out = os.path.join(folder, "_build")
        with patch_docutils(folder), docutils_namespace():
            overrides = {"exclude_patterns": ["_build"], "html_copy_source": False, "html_use_index": False}
            Sphinx(folder, folder, out, os.path.join(out, "trees"), "html", overrides, None, warnings).build()
    for index, line, message in SPHINX_MESSAGE.findall(warnings.getvalue()):
        if not STANDS_ALONE.search(message) and is_finding(message, documents[int(index or 0)]["text"]):
            named = COPY_NAME.sub(lambda match: documents[int(match[1])]["name"], message.replace(folder + os.sep, ""))
            results[int(index or 0)]["findings"].append(finding("sphinx", line, named))


def main() -> None:
    request = json.loads(sys.stdin.buffer.read())
    documents = request["documents"]
    results: list[dict] = [{"findings": []} for _ in documents]
    if request.get("sphinx"):
        try:
            build_with_sphinx(documents, results)
        except ModuleNotFoundError:
            sys.exit(MISSING_PACKAGE)
    register_stand_ins(documents)
    for document, result in zip(documents, results):
        found = check(document["text"])
        known = {item["line"] for item in found}
        result["findings"] = found + [item for item in result["findings"] if item["line"] not in known]
    json.dump(results, sys.stdout)


if __name__ == "__main__":
    main()
