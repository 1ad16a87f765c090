import { bracketReadings, plainBrackets, splitAtFolder } from "./patterns.js";

/** `!(a|b)` is a pattern of its own. */
const NEGATION = /^!(?!\()/;
const EVERYTHING_INSIDE = /\/\*\*$/;
const OUTER_SLASHES = /^\/|\/$/g;

/**
 * Tells whether a path is ignored. As in .gitignore the last pattern that matches decides, a `!`
 * takes a path back, and nothing is taken back from within a folder that is ignored as a whole.
 */
export async function ignoreMatcher(
  patterns: string[],
  root: string,
): Promise<(path: string) => boolean> {
  const { default: picomatch } = await import("picomatch");
  const rules = patterns.flatMap((typed) => {
    const ignores = !NEGATION.test(typed);
    const whole = typed.replace(NEGATION, "");
    const glob = whole.replace(OUTER_SLASHES, "").replace(EVERYTHING_INSIDE, "/**/*");
    const isAnywhere = !ignores && !whole.slice(0, -1).includes("/");
    const [folder, rest] = splitAtFolder(`${glob}/`, root);
    const exact = (plainBrackets(folder) + rest).slice(0, -1);
    const readings = bracketReadings(isAnywhere ? `**/${exact}` : exact);
    return glob ? { ignores, matches: picomatch(readings, { dot: true, nonegate: true }) } : [];
  });
  return (path) => {
    const names = path.split("/");
    const ways = names.map((_, depth) => names.slice(0, depth + 1).join("/"));
    return ways.some((way) => rules.findLast(({ matches }) => matches(way))?.ignores);
  };
}
