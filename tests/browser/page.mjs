// What the browser tests share. Every test fails on a console error.
import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";

export { expect };

export const test = base.extend({
  page: async ({ page }, use) => {
    const errors = [];
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    page.on("pageerror", (error) => errors.push(String(error)));
    await use(page);
    expect(errors).toEqual([]);
  },
});

/** Waits until no long work is under way, and fails if the program has stopped. */
export async function settled(page) {
  await page.waitForSelector(".frame, .failure", { state: "attached" });
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
  await expect(page.locator("#app:not([hidden]) progress")).toHaveCount(0, { timeout: 90_000 });
  expect(await page.locator(".failure p").allTextContents(), "why Packlab has stopped").toEqual([]);
}

export async function open(page, link = "") {
  await page.goto(`./#${link}`);
  await settled(page);
}

export const stat = (page, name) => page.locator(`[data-stat="${name}"]`);
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const press = (page, name) => button(page, name).first().click();
export const field = (page, name) => page.getByRole("textbox", { name, exact: true });
export const picture = (page) => page.locator(".canvas").first().locator("[data-bin] path").evaluateAll((paths) => paths.map((path) => path.outerHTML));

export async function enter(page, name, text) {
  await field(page, name).fill(text);
  await field(page, name).press("Enter");
}

export function upload(page, name, content) {
  return page.getByLabel("Open", { exact: true }).setInputFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
}

/** Clicks a button, and gives the bytes that it downloads. */
export async function download(page, target) {
  const [file] = await Promise.all([page.waitForEvent("download"), target.click()]);
  return readFileSync(await file.path());
}

/** Drags from one share of an element's box to another. */
export async function drag(page, target, from, to) {
  const box = await target.boundingBox();
  const at = ([x, y]) => [box.x + x * box.width, box.y + y * box.height];
  await page.mouse.move(...at(from));
  await page.mouse.down();
  await page.mouse.move(...at(to), { steps: 6 });
  await page.mouse.up();
}

/** The column's narration, or a lesson's text in its place. */
export const story = (page) => page.locator(".story").first();
export const dialog = (page) => page.getByRole("dialog");
export const tab = (page, name) => page.getByRole("tab", { name, exact: true });
export const bin = (page, index) => page.locator(`.canvas [data-bin="${index}"]`).first();
export const picker = (page, what) => page.getByRole("button", { name: new RegExp(`^${what}: `) });
export const unfold = (page, title) => page.locator("summary", { hasText: title }).click();

/** Takes the card with this name from the picker of the Packer, the Problem or the Items. */
export async function choose(page, what, name) {
  await picker(page, what).click();
  await dialog(page).locator(".choice").filter({ has: page.getByText(name, { exact: true }) }).click();
  await expect(dialog(page)).toHaveCount(0);
}

/** Presses a button of the Items picker. */
export async function fromItems(page, name) {
  await picker(page, "Items").click();
  await press(page, name);
}

export async function closeDialog(page) {
  await dialog(page).getByRole("button", { name: "Close", exact: true }).click();
  await expect(dialog(page)).toHaveCount(0);
}

/** Presses a button of the More menu, and closes the menu unless the button has led to another dialog. */
export async function fromMore(page, name) {
  await press(page, "More");
  await press(page, name);
  if (!["Export", "Help", "Library", "Share", "Present", "Add this as a page of a lesson"].includes(name)) await closeDialog(page);
}

/** Accepts a file as the preview shows it. */
export async function accept(page) {
  await page.getByRole("dialog", { name: /^How to read/ }).getByRole("button", { name: "Use these items" }).click();
  await expect(dialog(page)).toHaveCount(0);
}

/** The bytes of one format from one group of the Export dialog. */
export const exported = (page, group, format) => download(page, page.getByRole("group", { name: group }).getByRole("button", { name: format }));
