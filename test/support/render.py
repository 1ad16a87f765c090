"""Reads a JSON list of reST texts, and prints for each docutils' warnings and the text that it shows.

It shares nothing with the product, so that it can judge it.
"""

import io
import json
import sys

from docutils import core, nodes
from docutils.parsers import rst
from docutils.readers import standalone

try:
    from docutils.utils import roman
except ImportError:  # Debian ships it as a package of its own
    import roman

SETTINGS = {"report_level": 2, "halt_level": 5, "doctitle_xform": False, "docinfo_xform": False, "_disable_config": True}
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
    if isinstance(node, nodes.footnote_reference):
        return f"[{node.rawsource.strip('[]_')}]"
    if isinstance(node, nodes.label):
        return f"[{(node.parent['names'] or [''])[0] if node.parent.get('auto') else node.astext()}] "
    if isinstance(node, nodes.enumerated_list):
        count, start = COUNTS[node["enumtype"]], node.get("start", 1)
        return "\n".join(f"{node['prefix']}{count(start + i)}{node['suffix']} {shown(item)}" for i, item in enumerate(node))
    return ("" if isinstance(node, nodes.TextElement) else "\n").join(map(shown, node.children))


def render(text):
    warnings = io.StringIO()
    settings = {**SETTINGS, "warning_stream": warnings}
    tree = core.publish_doctree(text, reader=standalone.Reader(), parser=rst.Parser(rfc2822=True), settings_overrides=settings)
    return {"warnings": warnings.getvalue(), "shown": shown(tree), "tags": sorted({n.tagname for n in tree.findall(nodes.Element)})}


json.dump([render(text) for text in json.loads(sys.stdin.buffer.read())], sys.stdout)
