// Chromium, as the scripts and the benchmarks start it.
import { chromium } from "@playwright/test";

/** Starts the browser that CHROMIUM names, with any extra flags. @param {string[]} flags */
export function launchChromium(flags = []) {
  return chromium.launch({ executablePath: process.env.CHROMIUM, args: ["--disable-background-networking", ...flags] });
}
