import { join } from "node:path";

/** A file that the build puts beside the bundled command line, which is CommonJS. */
export function assetPath(name: string): string {
  return join(__dirname, name);
}
