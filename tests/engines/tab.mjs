// What a test does in a tab of Firefox or WebKit. Every test fails on an uncaught error, or if Packlab stops.
import { writeFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { host } from "../browser/host.mjs";
import { ENGINES } from "./engines.mjs";

export { expect };

/** Runs in the page. A download would open the browser's own dialog, so the file is kept for the test to read. */
function watchPage() {
  window.faults = [];
  addEventListener("error", ({ message }) => window.faults.push(message));
  addEventListener("unhandledrejection", ({ reason }) => window.faults.push(String(reason)));
  HTMLAnchorElement.prototype.click = async function () {
    const reader = new FileReader();
    reader.onload = () => (window.downloaded = reader.result.split(",").at(-1));
    reader.readAsDataURL(await (await fetch(this.href)).blob());
  };
}

/** Runs in the page. The box of the first element that is on show and, if words are given, has those words. */
function boxOf(selector, words) {
  const matches = (element) => element.getClientRects().length > 0 && (!words || element.textContent.trim() === words);
  const element = [...document.querySelectorAll(selector)].find(matches);
  element?.scrollIntoView({ block: "nearest" });
  return element?.getBoundingClientRect().toJSON() ?? null;
}

class Tab {
  constructor(engine, home) {
    Object.assign(this, engine, { home });
  }

  async open(link, page = this.home) {
    await this.goto("about:blank");
    await this.goto(`${page}#${link}`);
    await this.evaluate(watchPage);
    await this.box(".frame");
  }

  /** Expectations that wait: of a function that runs in the page, of an element's text, and of a count of elements. */
  expect = (code, ...values) => expect.poll(() => this.evaluate(code, ...values), { timeout: 60_000 });
  text = (selector) => this.expect((query) => document.querySelector(query)?.textContent ?? "", selector);
  count = (selector) => this.expect((query) => document.querySelectorAll(query).length, selector);
  stat = (name) => this.text(`[data-stat="${name}"]`);

  async box(selector, words = "") {
    await this.expect(boxOf, selector, words).not.toBeNull();
    return this.evaluate(boxOf, selector, words);
  }

  /** Clicks with the real pointer, so far across the element. */
  async click(selector, words = "", across = 0.5) {
    const { x, y, width, height } = await this.box(selector, words);
    await this.clickAt(Math.round(x + across * width), Math.round(y + height / 2));
  }

  /** The bytes that a button of the Export dialog gives. */
  async exported(group, format) {
    await this.evaluate(() => void (window.downloaded = null));
    await this.click(`dialog [aria-label="${group}"] button`, format);
    await this.expect(() => Boolean(window.downloaded)).toBe(true);
    return Buffer.from(await this.evaluate(() => window.downloaded), "base64");
  }
}

export const test = base.extend({
  host,

  // Starting a browser takes seconds, so a project's tests share one.
  engine: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use, { project }) => {
      const engine = await ENGINES[project.name]();
      await use(engine);
      await engine.close();
    },
    { scope: "worker", timeout: 90_000 },
  ],

  tab: async ({ engine, baseURL }, use, info) => {
    await use(new Tab(engine, baseURL));
    if (info.status !== info.expectedStatus || process.env.PACKLAB_SHOTS) {
      writeFileSync(info.outputPath("screen.png"), await engine.screenshot());
    }
    expect(await engine.evaluate(() => [...window.faults, document.querySelector(".failure p")?.textContent].filter(Boolean))).toEqual([]);
  },
});
