import { defineConfig } from "vitest/config";

// Many tests start the command line, Python or a browser, which a slow machine takes seconds over.
export default defineConfig({
  test: { include: ["test/**/*.test.ts"], testTimeout: 120_000, hookTimeout: 120_000 },
});
