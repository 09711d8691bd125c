import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/system/**"],
    globalSetup: "test/helpers/build-first.ts",
    setupFiles: "test/helpers/built-workers.ts",
    testTimeout: 120_000,
    maxWorkers: "100%",
    coverage: {
      provider: "v8",
      include: ["{src,generators,spec,cli}/**/*.ts"],
      reporter: ["text-summary", "json"],
      thresholds: { lines: 95, branches: 90 },
    },
  },
});
