const INCLUDE = /^[ \t]*\.\. +include ?:: +(\S.*?)[ \t\r]*$(?!\n[ \t]+:(?:literal|code):)/gim;

/** The paths of the files that a text takes in as reST. docutils' own, such as `<isonum.txt>`, hold no notes. */
export function includedPaths(text: string): string[] {
  const paths = [...text.matchAll(INCLUDE)].map(([, path = ""]) => path);
  return paths.filter((path) => !path.startsWith("<"));
}
