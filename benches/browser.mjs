// The built page in Chromium. It is the one in dist/, or in the folder that PACKLAB_DIST names.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { launchChromium } from "../scripts/lib/chromium.mjs";

export const DIST = process.env.PACKLAB_DIST ?? "dist";

/** A link to so many random squares under MH². @param {number} n */
export const squares = (n) => `problem=squares&algorithm=modified-harmonic&sequence=uniform&n=${n}`;

/** @param {import("@playwright/test").Page} page @param {number} rate */
export async function slowDown(page, rate) {
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate });
}

/** Starts a server and a browser with these extra flags. @param {string[]} flags */
export async function startSite(flags = []) {
  const browser = await launchChromium(flags);
  const env = { ...process.env, HOST: "127.0.0.1", PORT: "0" };
  const server = spawn(process.execPath, ["scripts/lib/serve.mjs", DIST], { env, stdio: ["ignore", "pipe", "inherit"] });
  const address = String(await once(server.stdout, "data")).match(/http:\S+/)?.[0];
  return {
    /**
     * Opens a link with an empty cache, and waits until no work is left. `prepare` comes first.
     * @param {string} link @param {(page: import("@playwright/test").Page) => Promise<unknown>} [prepare]
     */
    async open(link, prepare) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
      await prepare?.(page);
      await page.goto(`${address}#${link}`);
      const isReady = () => document.querySelector("[data-bin], .claim svg") && !document.querySelector("progress");
      await page.waitForFunction(isReady, null, { polling: 100, timeout: 300_000 });
      return page;
    },

    async stop() {
      server.kill();
      await browser.close();
    },
  };
}
