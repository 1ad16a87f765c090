// Builds the package, with its types, whenever npm installs it from a clone or from git.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

const run = (command) => execSync(command, { stdio: ["ignore", "ignore", "inherit"] });

// For a global install from git, npm installs globally in its clone too, and so leaves out the tools of the build.
if (!existsSync("node_modules/esbuild")) run("npm ci --global=false --location=project --prefix . --include=dev --ignore-scripts");
run("node scripts/build.js");
run("node node_modules/typescript/bin/tsc --emitDeclarationOnly");
