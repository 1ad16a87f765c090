import { basename, extname, isAbsolute, relative, sep } from "node:path";

export function withSlashes(path: string): string {
  return path.replaceAll(sep, "/");
}

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

export const isHidden = (path: string): boolean => basename(path).startsWith(".");

export function hasExtension(path: string, extensions: string[]): boolean {
  return extensions.includes(extname(path).toLowerCase());
}

export const isNamedAsPage = (path: string): boolean => hasExtension(path, [".rst", ".md"]);

/** `pep.txt` and `pep.TXT` give `pep.rst` or `pep.md`; any other name keeps all that it has. */
export function withExtension(path: string, extension: string): string {
  const isReplaced = hasExtension(path, [".txt", ".rst", extension]);
  return (isReplaced ? path.slice(0, -extname(path).length) : path) + extension;
}
