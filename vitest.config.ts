import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: "test/support/global-setup.ts",
    setupFiles: "test/support/matchers.ts",
    expect: { requireAssertions: true },
    // Code that runs only inside the built bundles is not traced, so addin/ and functions/ are left out.
    coverage: { include: ["shared/**/*.ts", "client/**/*.ts"], reporter: ["text-summary", "html"] },
    maxWorkers: "100%",
    // Only a guard against hanging. Speed is the benchmark's business.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
