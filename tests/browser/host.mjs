// A web host that a test can change and stop.
import { once } from "node:events";
import { cpSync } from "node:fs";
import { createServer } from "node:http";
import sirv from "sirv";

/** A fixture: a copy of the site, on a server of its own. */
// eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
export async function host({}, use, info) {
  const folder = info.outputPath("host/packlab");
  cpSync("dist", folder, { recursive: true, filter: (path) => !/packlab(\.html|-site)/.test(path) });
  const server = createServer(sirv(info.outputPath("host"), { dev: true })).listen(0, "127.0.0.1");
  await once(server, "listening");
  const stop = () => server.close().closeAllConnections();
  await use({ folder, address: `http://127.0.0.1:${server.address().port}/packlab/`, stop });
  stop();
}

/** Runs in the page. Whether the newest keeper of the offline copy has made it and taken charge. */
export async function isKeeperInCharge() {
  const { installing, waiting, active } = (await navigator.serviceWorker.getRegistration()) ?? {};
  return !installing && !waiting && active?.state === "activated";
}
