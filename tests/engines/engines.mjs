// Firefox and WebKit behind one small interface. Playwright drives only its own builds of them, which cannot be had
// everywhere, so Puppeteer drives the system's Firefox and Selenium its WebKit.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { Builder, By, Key } from "selenium-webdriver";

const WINDOW = { width: 1280, height: 720 };

async function firefox() {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX, defaultViewport: WINDOW });
  const page = await browser.newPage();
  return {
    goto: (address) => page.goto(address),
    evaluate: (code, ...values) => page.evaluate(code, ...values),
    clickAt: (x, y) => page.mouse.click(x, y),
    type: (text) => page.keyboard.type(text),
    press: (key) => page.keyboard.press(key),
    upload: async (selector, path) => (await page.$(selector)).uploadFile(path),
    screenshot: async () => Buffer.from(await page.screenshot()),
    close: () => browser.close(),
  };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return port;
}

async function webkit() {
  const port = await freePort();
  const address = `http://127.0.0.1:${port}`;
  // The display, the driver and the browser form one group of processes, so that they end together.
  const command = ["--auto-servernum", "--server-args=-screen 0 1280x800x24", process.env.WEBKIT_DRIVER, `--port=${port}`];
  const server = spawn("xvfb-run", command, { detached: true, stdio: "ignore" });
  const stop = () => process.kill(-server.pid);
  let driver;
  try {
    await expect(() => fetch(`${address}/status`)).toPass({ timeout: 30_000 });
    driver = await new Builder().usingServer(address).withCapabilities({ browserName: "MiniBrowser" }).build();
    await driver.manage().window().setRect({ width: WINDOW.width, height: WINDOW.height + 60 });
  } catch (error) {
    stop();
    throw error;
  }
  const keyNamed = (name) => Key[name.replace(/\B[A-Z]/g, "_$&").toUpperCase()] ?? name;
  return {
    goto: (to) => driver.get(to),
    evaluate: (code, ...values) => driver.executeScript(`return (${code})(...arguments)`, ...values),
    clickAt: (x, y) => driver.actions().move({ x, y, duration: 0 }).click().perform(),
    type: (text) => driver.actions().sendKeys(text).perform(),
    press: (key) => driver.actions().sendKeys(keyNamed(key)).perform(),
    upload: (selector, path) => driver.findElement(By.css(selector)).sendKeys(path),
    screenshot: async () => Buffer.from(await driver.takeScreenshot(), "base64"),
    close: () => driver.quit().finally(stop),
  };
}

export const ENGINES = { firefox, webkit };
