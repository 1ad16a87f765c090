// Where the links of a Markdown, reST or HTML text stand, each with the words that show for it.

export type Range = [start: number, end: number];

export interface LabelledLink {
  target: Range;
  /** A link that is defined apart has its name, and the words of each place that uses it. */
  labels: Range[];
}

const MARKDOWN_LABEL = "(?:[^\\[\\]]|\\[[^\\[\\]]{0,200}\\]){1,500}";
/** [label](target), `label <target>`_ and <a href="target">label</a> */
const INLINE_LINKS = [
  new RegExp(`\\[(?<label>${MARKDOWN_LABEL})\\]\\((?<target>[^)]{1,2000})\\)`, "dg"),
  /`(?<label>[^`<]{1,500})<(?<target>[^`<>]{1,2000})>`/dg,
  /<a\s[^<>]{0,500}?href=(?<target>[^<>]{1,2000})>(?<label>[\s\S]{1,500}?)<\/a>/dgi,
];
/** "[name]: target" and ".. _name: target" */
const DEFINITIONS = [
  /^ {0,3}\[(?<name>[^\]\n]{1,500})\]:\s{1,80}(?<target>\S+)/dgm,
  /^ *\.\. _`?(?<name>[^:`\n]{1,500})`?:\s{1,80}(?<target>\S+)/dgm,
];
/** [label][name], [name], `name`_ and name_ */
const USES = [
  /\[(?<label>[^[\]]{1,500})\]\[(?<name>[^[\]]{1,500})\]/dg,
  /\[(?<label>(?<name>[^[\]]{1,500}))\](?![(:])/dg,
  /`(?<label>(?<name>[^`]{1,500}))`_/dg,
  /(?<![\w.-])(?<label>(?<name>[\w.-]{1,200}))_(?!\w)/dg,
];

const matchesOf = (patterns: RegExp[], text: string): RegExpExecArray[] =>
  patterns.flatMap((pattern) => [...text.matchAll(pattern)]);

const rangeOf = (match: RegExpExecArray, group: string): Range =>
  match.indices?.groups?.[group] ?? [0, 0];

const nameOf = (match: RegExpExecArray): string => match.groups?.name?.toLowerCase() ?? "";

function linkOf(match: RegExpExecArray, labelGroup: string): LabelledLink {
  return { target: rangeOf(match, "target"), labels: [rangeOf(match, labelGroup)] };
}

export function labelledLinksIn(text: string): LabelledLink[] {
  const inline = matchesOf(INLINE_LINKS, text).map((match) => linkOf(match, "label"));
  const defined = new Map(
    matchesOf(DEFINITIONS, text).map((match) => [nameOf(match), linkOf(match, "name")]),
  );
  for (const use of matchesOf(USES, text))
    defined.get(nameOf(use))?.labels.push(rangeOf(use, "label"));
  return [...inline, ...defined.values()];
}
