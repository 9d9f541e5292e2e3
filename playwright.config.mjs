import { defineConfig } from "@playwright/test";

const port = process.env.PACKLAB_TEST_PORT ?? "8471";
// scripts/test sets the driver everywhere but on macOS.
const engines = process.env.WEBKIT_DRIVER ? ["firefox", "webkit"] : ["firefox"];

// The project's root is served, so every test also shows that the site works under a sub-path.
export default defineConfig({
  projects: [
    ...engines.map((name) => ({ name, testDir: "tests/engines", fullyParallel: false })),
    { name: "chromium", testDir: "tests/browser" },
  ],
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    baseURL: `http://127.0.0.1:${port}/dist/`,
    viewport: { width: 1280, height: 720 },
    reducedMotion: "reduce",
    // A test could not hold back a file that the offline copy answers. offline.spec.mjs lets that copy be made.
    serviceWorkers: "block",
    actionTimeout: 20_000,
    launchOptions: { executablePath: process.env.CHROMIUM, args: ["--disable-background-networking"] },
  },
  webServer: { command: "node scripts/lib/serve.mjs .", env: { PORT: port, HOST: "127.0.0.1" }, port: Number(port) },
});
