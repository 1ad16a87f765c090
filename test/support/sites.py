"""Prints the outline of each Markdown page of a folder, as cmark-gfm shows it and as a built site does.

Usage: sites.py PAGES BUILT. An outline has a line for each title, item, cell and literal block, with its nesting.
"""

from __future__ import annotations

import json
import subprocess
import sys
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import unquote

from outline import CMARK

HEADINGS = {f"h{level}" for level in range(1, 7)}
OUTLINED = HEADINGS | {"li", "pre", "th", "td"}
NESTING = {"li", "blockquote"}
BLOCKS = OUTLINED | NESTING | {"p", "ul", "ol", "br", "hr", "div", "tr"}
VOID = {"br", "hr", "img", "input"}


class Content(HTMLParser):
    """Reads a fragment; or of a whole page, the part that its Markdown became."""

    def __init__(self, html: str) -> None:
        super().__init__()
        self.is_page = "<body" in html[:20000] and html.lstrip().lower().startswith("<!doctype")
        self.open: list[tuple[str, list[str] | None]] = [] if self.is_page else [("main", None)]
        self.blocks: list[tuple[str, int, list[str]]] = []
        self.text = ""
        self.tags: set[str] = set()
        self.ids: set[str] = set()
        self.links: list[str] = []
        self.feed(html)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        named = dict(attrs)
        if not self.open:
            if tag == "main" or named.get("role") == "main":
                self.open.append((tag, None))
            return
        self.tags.add(tag)
        self.ids.add(named.get("id") or "")
        self.links.append(unquote(named.get("href") or ""))
        if tag in BLOCKS:
            self.handle_data(" " if tag != "pre" else "\n")
        if tag in VOID:
            return
        pieces: list[str] | None = [] if tag in OUTLINED else None
        if pieces is not None:
            self.blocks.append((tag, sum(name in NESTING for name, _ in self.open), pieces))
        self.open.append((tag, pieces))

    def handle_endtag(self, tag: str) -> None:
        if self.open and tag not in VOID:
            self.open.pop()
            self.handle_data(" " if tag in BLOCKS else "")

    def handle_data(self, data: str) -> None:
        if not self.open:
            return
        self.text += data
        owners = [pieces for _, pieces in self.open if pieces is not None]
        if owners:
            owners[-1].append(data)

    def summary(self) -> dict:
        def shown(tag: str, text: str) -> str:
            return text.strip("\n") if tag == "pre" else " ".join(text.split())

        return {
            "outline": [f"{tag} {depth} {shown(tag, ''.join(pieces))}" for tag, depth, pieces in self.blocks],
            "text": " ".join(self.text.split()),
            "tags": sorted(self.tags),
            "deadAnchors": [link for link in self.links if link.startswith("#") and link[1:] not in self.ids],
        }


def built_page(built: Path, stem: str) -> str:
    places = [built / f"{stem}.html", built / stem / "index.html"]
    return next(place for place in places if place.exists()).read_text(encoding="utf-8")


def main() -> None:
    pages, built = map(Path, sys.argv[1:])
    outlines = {}
    for page in sorted(pages.glob("*.md")):
        if page.name == "SUMMARY.md":
            continue
        github = subprocess.run([*CMARK, str(page)], capture_output=True, check=True).stdout.decode()
        site = built_page(built, page.stem)
        outlines[page.name] = {"github": Content(github).summary(), "site": Content(site).summary()}
    json.dump(outlines, sys.stdout)


if __name__ == "__main__":
    main()
