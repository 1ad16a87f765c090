import { statSync } from "node:fs";
import { basename } from "node:path";
import { hasExtension } from "./paths.js";

const DOCUMENT_EXTENSIONS = [".md", ".markdown", ".rst", ".rest", ".txt", ".text"];
/** "README.usb" is one, and "readme_gen.py" or "README.json" is none. */
const README = /^README(?:$|[._-])(?!(?:.*\.)?(?:py|sh|[cm]?[jt]s|json|ya?ml|toml|pl|rb|c|h)$)/i;
/** Plain text that a program reads. */
const NAME_FOR_TOOLS =
  /^(?:(?:.*[-_.])?(?:requirements|constraints|redirects)(?:[-_.].*)?|CMake\w+|robots|SOURCES)\.txt$/i;
/** A script, a PDF, signed text, or a list of checksums. */
const CONTENT_FOR_TOOLS =
  /^(?:#!|%PDF-|\s*-----BEGIN PGP SIGNED|(?:#.*\n)*(?:[\da-f]{32,} [ *]\S|[A-Z\d-]+ \(.+\) = [\da-f]{32}))/;
const ANY_WRITE_PERMISSION = 0o222;

export const isReadme = (path: string): boolean => README.test(basename(path));
export const isNamedForTools = (path: string): boolean => NAME_FOR_TOOLS.test(basename(path));

/** Why a search is not to edit a file that it has found, if it is not. */
export function whyNotToEdit(path: string, text: string): string | undefined {
  const name = basename(path);
  const isNamedAsDocument = hasExtension(name, DOCUMENT_EXTENSIONS) || isReadme(name);
  const isForTools = isNamedForTools(name) || CONTENT_FOR_TOOLS.test(text);
  if (!isNamedAsDocument || isForTools) return "this is no ordinary document";
  const isReadOnly = (statSync(path).mode & ANY_WRITE_PERMISSION) === 0;
  return isReadOnly ? "this file is read-only" : undefined;
}
