// In a project's folder of documents, `--all` alone would take `requirements.txt`, and no README.
import { basename, dirname, extname } from "node:path";
import { stemOf } from "../../text/file-names.js";
import { isNamedForTools, isReadme } from "./documents.js";
import { type Input, searchVisible } from "./inputs.js";
import { hasExtension, isNamedAsPage, withSlashes } from "./paths.js";
import { isFolder } from "./patterns.js";

const LAST_SLASHES = /\/*$/;

const anyBut = (names: string[]): string =>
  names.length > 0 ? `!(${[...new Set(names)].join("|")})` : "*";

/** Quoted globs for the plain documents of a folder; none, if they are just its `.txt` files. */
export function globsFor(folder: string | undefined): string[] {
  if (folder === undefined || !isFolder(folder)) return [];
  const files = searchVisible(folder, { report: () => undefined });
  const texts = files.filter(({ path }) => hasExtension(path, [".txt"]));
  const forTools = texts.filter(({ path }) => isNamedForTools(path));
  const likeReadme = files.filter(
    (file) => basename(file.path).startsWith("README") && !texts.includes(file),
  );
  const readmes = likeReadme.filter(({ path }) => isReadme(path) && !isNamedAsPage(path));
  if (forTools.length === 0 && readmes.length === 0) return [];
  const glob = (wanted: Input[], name: string): string[] => {
    const depth = wanted.some(({ relative }) => dirname(relative) !== ".") ? "**/" : "";
    const top = withSlashes(folder).replace(LAST_SLASHES, "/");
    return wanted.length > 0 ? [`'${top}${depth}${name}'`] : [];
  };
  const finished = likeReadme.filter((file) => !readmes.includes(file));
  return [
    ...glob(readmes, `README${anyBut(finished.map(({ path }) => `*${extname(path)}`))}`),
    ...glob(
      texts.filter((file) => !forTools.includes(file)),
      `${anyBut(forTools.map(({ path }) => stemOf(basename(path))))}.txt`,
    ),
  ];
}

export function adviceOnHeaderless(place: string | undefined): string {
  const globs = globsFor(place);
  if (globs.length === 0) return "--all takes files with no header too";
  return `to take its documents, which have no header, use --all ${globs.join(" ")}`;
}
