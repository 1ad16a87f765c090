"""Reads a JSON list of reST texts, and prints for each what docutils makes of it.

It shares nothing with the product, so that it can judge it.
"""

import io
import json
import re
import sys
from multiprocessing import Pool
from typing import Any

from docutils import core, nodes
from docutils.parsers import rst
from docutils.parsers.rst import directives, roles
from docutils.readers import standalone

SETTINGS: dict[str, Any] = {
    "report_level": 2,
    "halt_level": 5,
    "doctitle_xform": False,
    "docinfo_xform": False,
    "file_insertion_enabled": False,
    "raw_enabled": False,
    "syntax_highlight": "none",
    "_disable_config": True,
}
PROSE = (nodes.paragraph, nodes.term, nodes.line, nodes.attribution, nodes.caption)
LITERAL = (nodes.literal_block, nodes.doctest_block, nodes.math_block)
APART = (nodes.system_message, nodes.substitution_definition, nodes.table, nodes.topic)
HEADER_CLASS = "rfc2822"


class AnyOptions(dict):
    def __missing__(self, name):
        return directives.unchanged

    def __bool__(self):
        return True


class Code(rst.Directive):
    """What Sphinx would set as code."""

    optional_arguments = 1
    final_argument_whitespace = True
    has_content = True
    option_spec = AnyOptions()

    def run(self):
        return [nodes.literal_block("", "\n".join(self.content))] if self.content else []


class Unread(Code):
    """What has a syntax of its own, or would be read from elsewhere."""

    def run(self):
        return []


class Described(Code):
    """A directive of Sphinx's with arguments, and text below them."""

    def run(self):
        body = nodes.container()
        self.state.nested_parse(self.content, self.content_offset, body)
        return [body]


def numbered_role(name, raw, text, *_):
    number = re.sub(r"(?s).*<|>$", "", text)
    return [nodes.reference(raw, text, refuri=f"{name.lower()}:{number}")], []


def other_role(name, raw, text, *_):
    return [nodes.literal(raw, text)], []


def register(text):
    for name in set(re.findall(r":([\w.+:-]+):`", text)):
        if name.lower() not in roles._role_registry and name not in ("sub", "sup", "title", "t"):
            roles.register_local_role(name, other_role)
    for name in ("pep", "rfc"):
        roles.register_local_role(name, numbered_role)
    for name in ("code-block", "sourcecode"):
        directives.register_directive(name, Code)
    for name in "highlight productionlist glossary literalinclude include raw".split():
        directives.register_directive(name, Unread)
    for name in "c:function c:member c:struct c:type class deprecated versionadded".split():
        directives.register_directive(name, Described)
    for name in "canonical-doc canonical-typing-spec canonical-pypa-spec withdrawn rejected superseded".split():
        directives.register_directive(name, Described)


def is_apart(node):
    """Tables, the header, and what docutils itself wrote."""
    while (node := node.parent) is not None:
        if HEADER_CLASS in node.get("classes", ()):
            return True
        if isinstance(node, APART) and (not isinstance(node, nodes.topic) or "contents" in node["classes"]):
            return True
    return False


def texts_of(tree, kinds, text=lambda node: node.rawsource):
    return [text(node) for node in tree.findall(lambda node: isinstance(node, kinds)) if not is_apart(node)]


def structure(text):
    register(text)
    warnings = io.StringIO()
    settings = {**SETTINGS, "warning_stream": warnings}
    parser = rst.Parser(rfc2822=True)
    tree = core.publish_doctree(text, reader=standalone.Reader(), parser=parser, settings_overrides=settings)
    shown = [node for node in tree.findall(nodes.Element) if not isinstance(node.parent, nodes.system_message)]
    cited = {node.get("refid") for node in shown if isinstance(node, (nodes.footnote_reference, nodes.citation_reference))}
    return {
        "warnings": re.findall(r"(?m)^<string>:\d*: (.*)", warnings.getvalue()),
        "prose": texts_of(tree, PROSE),
        "titles": [section[0].rawsource for section in tree.findall(nodes.section) if "system-messages" not in section["classes"]],
        "blocks": texts_of(tree, LITERAL, lambda node: node.astext() if isinstance(node, nodes.math_block) else node.rawsource or node.astext()),
        "literals": [node.astext() for node in shown if isinstance(node, (*LITERAL, nodes.literal))],
        "targets": sorted({node["refuri"] for node in shown if isinstance(node, nodes.reference) and "refuri" in node}),
        "uncited": sum(isinstance(node, nodes.footnote) and not cited & set(node["ids"]) for node in shown),
    }


if __name__ == "__main__":
    with Pool() as pool:
        json.dump(pool.map(structure, json.loads(sys.stdin.buffer.read()), 8), sys.stdout)
