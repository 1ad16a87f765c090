import type { LeftOut } from "../format.js";

/** What JSON makes of a string is Python too. */
const pythonList = (texts: string[]): string =>
  `[${texts.map((text) => JSON.stringify(text)).join(", ")}]`;

/** Sphinx reads its exclusions as patterns, where "?" stands for any one character. */
const PATTERN_MARK = /[*[]/g;

/** A start for the owner of a site to edit. */
export function starterConfiguration(project: string, leftOut: LeftOut): string {
  const ignored = leftOut.paths.map((path) => path.replace(PATTERN_MARK, "?"));
  return `from pathlib import Path

project = "${project}"
html_title = project
html_show_copyright = False

# The text stays as it was typed: no curled quotes, no "--" made a dash, no guessed language.
smartquotes = False
highlight_language = "none"

# What the index leaves out: ignored files, hidden ones, the folders of tools, and any build or virtual environment.
exclude_patterns = ${pythonList(ignored)}
for name in ${pythonList([".*", ...leftOut.folderNames])}:
    exclude_patterns += [name, f"**/{name}"]
top = Path(__file__).parent
for sign in ${pythonList(leftOut.signsOfBuild)}:
    for found in top.glob(f"*/**/{sign}"):
        exclude_patterns.append(found.parent.relative_to(top).as_posix().replace("[", "?"))

# The usual sidebar lists every page on every page, which is slow to build and too long to use.
html_sidebars = {"**": ["about.html", "searchbox.html", "relations.html", "localtoc.html"]}
html_theme_options = {
    "show_related": True,
    "fixed_sidebar": True,
    # Wide enough for the index, and for literal blocks of 80 columns.
    "page_width": "min(1200px, 96%)",
    "sidebar_width": "280px",
}

# A long sidebar scrolls, and on a phone leaves room for the page. A wide table scrolls too.
STYLE = """<style>
body div.sphinxsidebar { top: 0; max-height: 100vh; overflow-y: auto; }
body div.body { min-width: 0; overflow-x: auto; overflow-wrap: break-word; }
@media (max-width: 875px) {
    body div.sphinxsidebar { max-height: 50vh; margin-bottom: 20px; }
    body div.sphinxsidebar ul { color: inherit; }
}
</style>"""


def add_style(app, pagename, templatename, context, doctree):
    context["metatags"] = context.get("metatags", "") + STYLE


def setup(app):
    app.connect("html-page-context", add_style)
`;
}
