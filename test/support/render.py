"""Reads a JSON list of reST texts, and prints for each docutils' warnings and the text that it shows.

It shares nothing with the product, so that it can judge it.
"""

import io
import json
import sys
from typing import Any

from docutils import core, nodes
from docutils.parsers import rst
from docutils.readers import standalone

try:
    from docutils.utils import roman
except ImportError:  # Debian ships it as a package of its own
    import roman  # type: ignore[no-redef]

SETTINGS: dict[str, Any] = {"report_level": 2, "halt_level": 5, "doctitle_xform": False, "docinfo_xform": False, "_disable_config": True}
COUNTS = {
    "arabic": str,
    "loweralpha": lambda n: chr(ord("a") + n - 1),
    "upperalpha": lambda n: chr(ord("A") + n - 1),
    "lowerroman": lambda n: roman.toRoman(n).lower(),
    "upperroman": roman.toRoman,
}


def shown(node):
    if isinstance(node, (nodes.comment, nodes.system_message)) or "rfc2822" in getattr(node, "attributes", {}).get("classes", ()):
        return ""
    if isinstance(node, nodes.Text):
        return node.astext()
    if isinstance(node, (nodes.footnote_reference, nodes.citation_reference)):
        return f"[{node.rawsource.strip('[]_')}]"
    if isinstance(node, nodes.label):
        return f"[{(node.parent['names'] or [''])[0] if node.parent.get('auto') else node.astext()}] "
    if isinstance(node, nodes.enumerated_list):
        count, start = COUNTS[node["enumtype"]], node.get("start", 1)
        return "\n".join(f"{node['prefix']}{count(start + i)}{node['suffix']} {shown(item)}" for i, item in enumerate(node))
    return ("" if isinstance(node, nodes.TextElement) else "\n").join(map(shown, node.children))


NESTING = {"list_item": "li", "block_quote": "blockquote", "definition": "dd", "footnote": "aside", "citation": "aside", "entry": "td"}


def is_unseen(node):
    return isinstance(node, nodes.system_message) or "rfc2822" in node["classes"]


def leaves(tree):
    """Each block that holds text: where it stands, what it is, its text, and its inline markup."""
    for node in tree.findall(lambda node: isinstance(node, (nodes.TextElement, nodes.transition))):
        around: list[nodes.Element] = []
        parent = node
        while (parent := parent.parent) is not None:
            around.insert(0, parent)
        if isinstance(node, (nodes.Inline, nodes.label, nodes.comment)) or any(is_unseen(outer) for outer in around):
            continue
        path = ["th" if isinstance(outer.parent and outer.parent.parent, nodes.thead) else NESTING[outer.tagname] for outer in around if outer.tagname in NESTING]
        level = sum(isinstance(outer, nodes.section) for outer in around) if isinstance(node, nodes.title) else 0
        marked = [f"{child.tagname} {child.astext()}" for child in node.children if child.tagname in ("literal", "emphasis", "strong")]
        yield {"path": path, "kind": node.tagname, "level": level, "text": shown(node), "marked": marked}


def render(text):
    warnings = io.StringIO()
    settings = {**SETTINGS, "warning_stream": warnings}
    tree = core.publish_doctree(text, reader=standalone.Reader(), parser=rst.Parser(rfc2822=True), settings_overrides=settings)
    tags = sorted({node.tagname for node in tree.findall(nodes.Element)})
    return {"warnings": warnings.getvalue(), "shown": shown(tree), "tags": tags, "leaves": list(leaves(tree))}


json.dump([render(text) for text in json.loads(sys.stdin.buffer.read())], sys.stdout)
