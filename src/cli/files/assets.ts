import { fileURLToPath } from "node:url";

/** A file that the build puts beside the bundled command line. */
export function assetPath(name: string): string {
  return fileURLToPath(new URL(name, import.meta.url));
}
