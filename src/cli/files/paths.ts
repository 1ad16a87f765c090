import { basename, extname, isAbsolute, relative, sep } from "node:path";
import { FORMAT_NAMES, FORMAT_SUFFIXES, type FormatName } from "../../read/converted.js";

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

export function formatByName(path: string): FormatName | undefined {
  return FORMAT_NAMES.find((format) => hasExtension(path, [FORMAT_SUFFIXES[format]]));
}

export const isNamedAsPage = (path: string): boolean => formatByName(path) !== undefined;

/** `pep.txt` and `pep.TXT` give `pep.rst` or `pep.md`; any other name keeps all that it has. */
export function withExtension(path: string, extension: string): string {
  const isReplaced = hasExtension(path, [".txt", ".rst", extension]);
  return (isReplaced ? path.slice(0, -extname(path).length) : path) + extension;
}
