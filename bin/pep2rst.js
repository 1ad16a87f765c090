#!/usr/bin/env node
import { createRequire } from "node:module";

// The command line is one CommonJS bundle, which Node starts faster than a graph of modules.
const { main } = createRequire(import.meta.url)("../dist/cli.cjs");
process.exitCode = await main(process.argv.slice(2));
