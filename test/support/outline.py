"""Prints the words, titles, items and literal blocks of pages, as their renderers show them.

Standard input is JSON: [{"rst": text}] for docutils, or [{"markdown": text}] for cmark-gfm.
"""

from __future__ import annotations

import json
import re
import subprocess
import sys
from html.parser import HTMLParser

from docutils import core, nodes
from docutils.parsers import rst

CMARK = ["cmark-gfm", "--unsafe", *"-e table -e strikethrough -e autolink -e tasklist -e footnotes".split()]
SETTINGS = {"report_level": 5, "doctitle_xform": False, "docinfo_xform": False, "_disable_config": True}
WORD = re.compile(r"\w+")
HEADING = re.compile(r"h[1-6]")
INLINE_TAGS = {"a", "code", "em", "span", "strong"}


def rst_text(node: nodes.Node) -> str:
    """A note that docutils numbers, as it does "[#tea]", shows by its name."""
    if isinstance(node, nodes.Text):
        return node.astext()
    if not isinstance(node, nodes.Element) or isinstance(node, (nodes.comment, nodes.system_message)):
        return ""
    if isinstance(node, (nodes.footnote_reference, nodes.citation_reference)):
        return node.rawsource.replace("#", "").rstrip("_")
    if isinstance(node, nodes.label) and node.parent.get("auto"):
        return ""  # Its name is known only in lower case.
    return ("" if isinstance(node, nodes.TextElement) else "\n").join(map(rst_text, node.children))


def is_shown_field(field: nodes.Element) -> bool:
    return field[0].astext() not in ("Content-Type", "Filename") and "$" not in field[1].astext()


def outline_of_rst(text: str) -> dict:
    tree = core.publish_doctree(text, parser=rst.Parser(rfc2822=True), settings_overrides=SETTINGS)
    fields = [rst_text(field[1]) for field in tree.findall(nodes.field) if is_shown_field(field)]
    for header in list(tree.findall(nodes.field_list)):
        header.parent.remove(header)
    openings = [item[0] for item in tree.findall(nodes.list_item) if len(item)]
    return {
        "fieldWords": WORD.findall(" ".join(fields)),
        "words": WORD.findall(rst_text(tree)),
        "titles": [rst_text(title) for title in tree.findall(nodes.title)],
        "items": [WORD.findall(rst_text(first)) if isinstance(first, nodes.paragraph) else [] for first in openings],
        "literals": [block.astext() for block in tree.findall(nodes.literal_block)],
    }


class Page(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.text = ""
        self.open: list[tuple[str, int]] = []
        self.spans: list[tuple[int, str, str]] = []
        self.tags: set[str] = set()
        self.ids: list[str] = []
        self.links: list[str] = []

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.tags.add(tag)
        self.text += "" if tag in INLINE_TAGS else " "
        self.open.append((tag, len(self.text)))
        self.ids += [value or "" for name, value in attrs if name == "id"]
        self.links += [value or "" for name, value in attrs if name == "href"]

    def handle_endtag(self, tag: str) -> None:
        _, start = self.open.pop()
        self.spans.append((start, tag, self.text[start:]))

    def handle_data(self, data: str) -> None:
        self.text += data


def outline_of_markdown(text: str) -> dict:
    page = Page()
    page.feed(subprocess.run(CMARK, input=text.encode(), capture_output=True, check=True).stdout.decode())
    spans = sorted(page.spans, key=lambda span: span[0])
    return {
        "text": page.text,
        "words": WORD.findall(page.text),
        "titles": [shown for _, tag, shown in spans if HEADING.fullmatch(tag)],
        "topTitles": [shown for _, tag, shown in spans if tag == "h1"],
        "items": [WORD.findall(shown) for _, tag, shown in spans if tag == "li"],
        "literals": [shown.rstrip("\n") for _, tag, shown in spans if tag == "pre"],
        "tags": sorted(page.tags),
        "ids": page.ids,
        "links": page.links,
    }


def main() -> None:
    pages = json.loads(sys.stdin.buffer.read())
    outlines = [outline_of_rst(page["rst"]) if "rst" in page else outline_of_markdown(page["markdown"]) for page in pages]
    json.dump(outlines, sys.stdout)


if __name__ == "__main__":
    main()
