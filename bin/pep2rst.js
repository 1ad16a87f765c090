#!/usr/bin/env node
// CommonJS, unlike the rest, because Node starts it sooner.
require("../dist/start.cjs").start();
