"""Has Python's email package write a proposal into many kinds of mail, and prints them as JSON.

Standard input is the proposal, with WORDS where a phrase in some script is to go. Each mail comes with the text
that the same package reads back from it.
"""

from __future__ import annotations

import base64
import email
import json
import sys
from collections.abc import Iterator
from email import policy
from email.header import Header
from email.message import EmailMessage, Message
from email.mime.application import MIMEApplication
from email.mime.message import MIMEMessage
from email.mime.multipart import MIMEMultipart
from email.mime.text import MIMEText

PHRASES = {
    "thé = 2 € — “chaud”": "utf-8 utf-7 utf-16 utf-16-be utf-16-le windows-1252 mac_roman gb18030",
    "thé très chaud à Noël": "iso-8859-1 latin_1 iso-8859-15 cp437 cp850",
    "gorąca herbata z Łodzi": "iso-8859-2 windows-1250 iso-8859-13 iso-8859-16",
    "горячий чай": "koi8-r koi8-u windows-1251 iso-8859-5 cp866",
    "ζεστό τσάι": "iso-8859-7 windows-1253",
    "sıcak çay ığdır": "iso-8859-9",
    "熱いお茶を表に": "shift_jis euc-jp iso-2022-jp cp932",
    "热茶": "gb2312 gbk",
    "熱茶功": "big5",
    "뜨거운 차": "euc-kr cp949",
    "hot tea + milk = 2": "us-ascii utf-7",
}
UNREAD = {"뜨거운 차": "iso-2022-kr", "热茶": "hz", "thé": "utf-32 cp037"}
NAMES = ["tea.txt", "thé vert.txt", "чай; \"1\".TXT", "お茶" * 30 + ".txt", "a very long name " * 8 + ".txt"]
Mails = Iterator[tuple[str, Message]]


def addressed(message: Message) -> Message:
    message["From"] = "Ann Example <ann@example.org>"
    message["Subject"] = "my draft"
    return message


def letter(text: str = "Here it is.\n", charset: str = "utf-8", cte: str | None = None) -> EmailMessage:
    message = EmailMessage()
    addressed(message)
    message.set_content(text, charset=charset, cte=cte)
    return message


def in_charset(text: str, charset: str, encoding: str) -> EmailMessage:
    """As bytes, since set_content cuts text into lines after encoding it, which breaks UTF-16."""
    message = letter()
    message.set_content(text.encode(charset), "text", "plain", cte=encoding, params={"charset": charset})
    return message


def charsets(template: str) -> Mails:
    for phrase, names in PHRASES.items():
        text = template.replace("WORDS", phrase)
        for charset in names.split():
            yield f"{charset} as bytes: {phrase}", in_charset(text, charset, "base64")
            if charset.startswith("utf-16"):
                continue
            for encoding in ("quoted-printable", "base64", "7bit" if text.encode(charset).isascii() else "8bit"):
                yield f"{charset}, {encoding}: {phrase}", letter(text, charset=charset, cte=encoding)


def attachments(text: str) -> Mails:
    for name in [*NAMES, "pep-9100"]:
        message = letter()
        message.add_attachment(text.encode(), "application", "octet-stream", filename=name)
        yield f"attached as {name}", message


def named_pictures(text: str) -> Mails:
    for name in (name.replace(".txt", ".png").replace(".TXT", ".png") for name in NAMES):
        message = letter(text)
        message.add_attachment(b"\x89PNG\0", "image", "png", filename=name)
        yield name, message
    for charset, name in [("utf-8", "お茶" * 30 + ".png"), ("iso-8859-1", "thé vert.png"), ("koi8-r", "чай.png")]:
        picture = MIMEApplication(b"\x89PNG\0")
        picture.replace_header("Content-Type", f'image/png; name="{Header(name, charset).encode()}"')
        yield name, addressed(MIMEMultipart(_subparts=[MIMEText(text, "plain", "utf-8"), picture]))


def nestings(text: str) -> Mails:
    message = letter(text, cte="quoted-printable")
    message.add_alternative("<p>Title: Tea</p>", subtype="html")
    yield "an HTML alternative", message
    message = letter(text, cte="base64")
    message.add_alternative("Title: <bold>Tea</bold>\n" * 200, subtype="enriched")
    message.add_attachment(b"\0\1", "image", "png", filename="pot.png")
    yield "alternatives within a mixture", message
    for depth in range(1, 6):
        outer = letter()
        outer.add_attachment(message)
        message = outer
        yield f"forwarded {depth} times", message
    message = letter("You wrote:\n> Title: Tea\n")
    message.add_attachment(text, filename="tea.txt")
    yield "attached to a reply that quotes its title", message
    post = MIMEMessage(addressed(MIMEText(text, "plain", "utf-8")))
    yield "a digest", addressed(MIMEMultipart("digest", _subparts=[post]))
    post = MIMEMessage(addressed(MIMEText(text, "plain", "utf-8")))
    del post["Content-Type"], post["MIME-Version"]
    digest = MIMEMultipart("digest", "cut-1", [post])
    mixed = MIMEMultipart("mixed", "cut", [MIMEText("Today's topics"), digest])
    mixed.preamble, mixed.epilogue = "This is MIME.", "That was MIME."
    yield "a digest of untyped parts, whose boundary begins like the outer one", addressed(mixed)


def read_back(saved: bytes) -> str:
    parts = email.message_from_bytes(saved, policy=policy.default).walk()
    contents = (part.get_content() for part in parts if isinstance(part, EmailMessage) and not part.is_multipart())
    texts = (content.decode("utf-8", "replace") if isinstance(content, bytes) else content for content in contents)
    return next(text for text in texts if text.startswith("PEP:")).replace("\r\n", "\n")


def described(mails: Mails) -> list[dict[str, str]]:
    saved = [(name, message.as_bytes()) for name, message in mails]
    return [{"name": name, "bytes": base64.b64encode(data).decode(), "text": read_back(data)} for name, data in saved]


def main() -> None:
    template = sys.stdin.buffer.read().decode()
    text = template.replace("WORDS", "thé")
    unread = (
        (charset, in_charset(template.replace("WORDS", phrase), charset, "base64"))
        for phrase, names in UNREAD.items()
        for charset in names.split()
    )
    groups = {
        "charsets": charsets(template),
        "attachments": attachments(text),
        "nestings": nestings(text),
        "pictures": named_pictures(text),
        "unread": unread,
    }
    json.dump({name: described(mails) for name, mails in groups.items()}, sys.stdout)


if __name__ == "__main__":
    main()
