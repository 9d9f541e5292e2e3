// Runs a build whenever the page's sources change.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as pause } from "node:timers/promises";
import { watch } from "chokidar";

const SOURCES = ["src", "static", "data", "lessons", "Cargo.toml"];
/** An editor may write several files for one save. */
const SETTLE_MS = 200;

/** @param {string} command */
async function build(command) {
  const start = performance.now();
  const [status] = await once(spawn(command, { stdio: "inherit" }), "exit");
  const seconds = Math.round((performance.now() - start) / 1000);
  console.log(status === 0 ? `Built in ${seconds} s. Reload the page.` : "The build failed. The last good page is still served.");
}

/** One build runs at a time, and changes made during it start another. @param {string} command */
export function rebuildOnChange(command) {
  let [isStale, isBuilding] = [false, false];
  watch(SOURCES, { ignoreInitial: true }).on("all", async () => {
    isStale = true;
    if (isBuilding) return;
    isBuilding = true;
    while (isStale) {
      await pause(SETTLE_MS);
      isStale = false;
      await build(command);
    }
    isBuilding = false;
  });
}
