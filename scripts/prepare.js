// Builds the package, with its types, whenever npm installs it from a clone or from git.
import { execSync } from "node:child_process";
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";

const run = (command) =>
  execSync(command, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }).trim();

// For a global install from git, npm runs a second global install in its temporary clone. That leaves out the tools
// of the build, and puts a link to the clone, which is about to be deleted, where the package is to be unpacked.
// It also deletes the dependencies that were unpacked there, which is why the package bundles them.
if (!existsSync("node_modules/esbuild"))
  run("npm ci --global=false --location=project --prefix . --include=dev --ignore-scripts");
if (process.env._PACOTE_NO_PREPARE_) {
  const installed = join(run("npm root --global"), "pep2rst");
  const isLink =
    lstatSync(installed, { throwIfNoEntry: false })?.isSymbolicLink() && existsSync(installed);
  if (isLink && realpathSync(installed) === realpathSync(".")) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
}
run("node scripts/build.js");
run("node node_modules/typescript/bin/tsc --emitDeclarationOnly");
