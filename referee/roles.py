"""The role that a page gives each line of its source, and the faults of those roles against a key."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import groupby
from typing import Any

from docutils import nodes
from reading import Block, align, find_header, read_legacy, read_rst


@dataclass
class Shown:
    """How the page shows the first word of a line."""

    role: str  # "title", "text" or "fixed"
    level: int
    block: int  # equal for the lines of one block, or of one table
    starts: bool


@dataclass
class Row:
    line: int
    role: str
    level: int = 0


@dataclass
class Fault:
    first: int
    last: int
    kind: str


def _table_around(node: Any) -> Any:
    return node if node is None or isinstance(node, nodes.table) else _table_around(node.parent)


def _role_of(block: Block) -> str:
    return {"title": "title", "literal": "fixed", "table": "fixed"}.get(block.kind, "text")


def read_roles(source: str, page: str) -> dict[int, Shown]:
    """By the number of each source line that has a word on the page."""
    legacy = read_legacy(source, find_header(source, page), page)
    rendered = read_rst(page)
    shown: dict[int, Shown] = {}
    begun: set[int] = set()
    for at, rendered_at in align(legacy, rendered.tokens):
        token = legacy[at]
        if token.markup:
            continue
        block = rendered.blocks[rendered.tokens[rendered_at].block]
        identity = id(_table_around(block.node) if block.kind == "table" else block.node)
        shown.setdefault(token.line, Shown(_role_of(block), block.depth, identity, identity not in begun))
        begun.add(identity)
    return shown


def parse_key(text: str) -> list[Row]:
    rows = [line.split() for line in text.splitlines() if line.strip()]
    return [Row(int(line), role, int(detail[0]) if role == "title" else 0) for line, role, *detail in rows]


def draft_key(shown: dict[int, Shown]) -> str:
    """The key by which a page has no fault."""
    starts = [(line, each) for line, each in shown.items() if each.starts]
    return "".join(f"{line} {each.role}{f' {each.level}' if each.role == 'title' else ''}\n" for line, each in starts)


def _sign(number: int) -> int:
    return (number > 0) - (number < 0)


def _fault_of(row: Row, lines: list[Shown], last_title: tuple[Row, Shown] | None) -> str | None:
    first, roles = lines[0], {line.role for line in lines}
    if row.role == "title":
        if first.role != "title":
            return "missed-title"
        stands_wrongly = last_title and _sign(row.level - last_title[0].level) != _sign(first.level - last_title[1].level)
        return "title-level" if stands_wrongly else None
    if "title" in roles:
        return "false-title"
    if row.role == "fixed":
        if "text" in roles:
            return "code-as-prose"
        return "display-split" if len({line.block for line in lines}) > 1 else None
    if row.role == "text" and "fixed" in roles:
        return "prose-as-code"
    if first.role == "text" and not first.starts:
        return "run-together"
    return "torn" if row.role == "text" and any(line.starts for line in lines[1:]) else None


def find_faults(key: list[Row], shown: dict[int, Shown]) -> list[Fault]:
    """Neighbouring blocks with the same fault count once, whatever unjudged blocks lie between."""
    verdicts: list[tuple[str | None, list[int]]] = []
    last_title = None
    for row, following in zip(key, [*key[1:], None]):
        end = following.line if following else max(shown, default=0) + 1
        numbers = [number for number in range(row.line, end) if number in shown]
        if row.role == "any" or not numbers:
            continue
        lines = [shown[number] for number in numbers]
        verdicts.append((_fault_of(row, lines, last_title), numbers))
        if row.role == "title" and lines[0].role == "title":
            last_title = (row, lines[0])
    groups = [(kind, list(blocks)) for kind, blocks in groupby(verdicts, lambda verdict: verdict[0])]
    return [Fault(blocks[0][1][0], blocks[-1][1][-1], kind) for kind, blocks in groups if kind]
