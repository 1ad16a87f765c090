/** What a result is written in. */
export const FORMAT_NAMES = ["rst", "markdown"] as const;
export type FormatName = (typeof FORMAT_NAMES)[number];

export const FORMAT_SUFFIXES: Record<FormatName, string> = { rst: ".rst", markdown: ".md" };
export const FORMAT_TITLES: Record<FormatName, string> = { rst: "reST", markdown: "Markdown" };

/** Ends a result that would not show by itself that it has been converted. */
export const CONVERSION_MARKS: Record<FormatName, string> = {
  rst: ".. Converted by pep2rst.",
  markdown: "<!-- Converted by pep2rst. -->",
};

/** The title and the first field of a page of a site. */
const MASTHEADS: Record<FormatName, RegExp> = {
  rst: /^(=+)\r?\n.+\r?\n\1\r?\n\r?\n:[\w-]+: /,
  markdown: /^# .+\r?\n\r?\n- \*\*[\w-]+:\*\* /,
};

/** The format of a result of ours that has no header, and must not be converted again. */
export function convertedFormat(text: string): FormatName | undefined {
  const isIn = (format: FormatName): boolean =>
    MASTHEADS[format].test(text) || text.includes(`\n${CONVERSION_MARKS[format]}`);
  return FORMAT_NAMES.find(isIn);
}
