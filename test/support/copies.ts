const eachLine = (change) => (text) =>
  text.trimEnd().split("\n").map(change).join("\n").concat("\n");

export const mail = (fields, body) =>
  `From tea@example.org Sat Feb  1 10:00:00 2003\nSubject: my draft\nMIME-Version: 1.0\n${fields}\n\n${body}`;

export const multipart = (kind, ...parts) =>
  mail(
    `Content-Type: multipart/${kind};\n boundary="=_cut"`,
    `This is a message in MIME format.\n${parts.map((part) => `--=_cut\n${part}\n`).join("")}--=_cut--\n`,
  );

/** Cuts a text into pages of this many lines, wherever that falls. */
export const printed = (text, length = 50) =>
  eachLine((line, at) => {
    if (at === 0 || at % length !== 0) return line;
    return `\n\nTea Group${" ".repeat(45)}[Page ${at / length}]\n\f\nDraft          Warm pots          March 2001\n\n\n${line}`;
  })(text);

/** The forms in which a clean text may reach a user. */
export const COPIES = {
  indented: eachLine((line) => line && `    ${line}`),
  "indented with a tab": eachLine((line) => line && `\t${line}`),
  quoted: eachLine((line) => `> ${line}`.trimEnd()),
  "quoted twice, in a reply": (text) =>
    `On Monday you wrote:\n> On Sunday they wrote:\n${eachLine((line) => `> > ${line}`)(text)}\nI like it.\n`,
  "quoted with no space": eachLine((line) => `>>>${line}`),
  signed: (text) => mail("To: you@example.org", `${text}\n-- \nThe Tea Group\n`),
  "with a list's footer": (text) =>
    `${text}\n${"_".repeat(47)}\nTea-talk mailing list\ntea-talk@example.org\n`,
};

/** reST without its comments, and without the blank lines that they may add. */
export const shownPart = (rst) =>
  rst
    .replace(/^\.\.\n(?:(?: .*)?\n)*/gm, "")
    .replace(/\n{3,}/g, "\n\n")
    .trim();
