/**
 * What stands in a directive. `text` may begin on its first line; `headed` has its text below an argument and
 * options; `code` has a literal block there. The content of any other directive is not read.
 */
export type Content = "text" | "headed" | "code";

const NAMES: Record<Content, string> = {
  text: "attention caution danger error hint important note tip warning seealso epigraph highlights pull-quote compound",
  headed: `admonition topic sidebar container figure class only versionadded versionchanged deprecated function method
    data attribute exception rejected superseded withdrawn canonical-doc canonical-pypa-spec canonical-typing-spec`,
  code: "code code-block sourcecode parsed-literal math",
};
const CONTENTS = new Map(
  (["text", "headed", "code"] as const).flatMap((content) =>
    NAMES[content].split(/\s+/).map((name) => [name, content]),
  ),
);
/** Sphinx's descriptions of C and Python objects. */
const IN_DOMAIN = /^(?:c|cpp|py):/;

export function contentOf(directive: string): Content | undefined {
  const name = directive.toLowerCase();
  return CONTENTS.get(name) ?? (IN_DOMAIN.test(name) ? "headed" : undefined);
}
