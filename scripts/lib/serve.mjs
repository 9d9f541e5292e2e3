// serve.mjs FOLDER [BUILD] serves a folder, on the first free port from 8080 up or else on PORT, and prints the address.
// If a build command is given, it is run again whenever the page's sources change.
import { lookup } from "node:dns/promises";
import { createServer } from "node:http";
import sirv from "sirv";
import { rebuildOnChange } from "./watch.mjs";

const THIS_MACHINE = "127.0.0.1";
const [folder, build] = process.argv.slice(2);

/** @param {string} message @returns {never} */
function stop(message) {
  console.error(`error: ${message}`);
  process.exit(1);
}

/** conda's compilers export a HOST that names a platform, so one that does not resolve is passed over. */
async function chosenHost() {
  const host = process.env.HOST || THIS_MACHINE;
  try {
    await lookup(host);
    return host;
  } catch {
    console.error(`HOST is "${host}", which is not an address here, so ${THIS_MACHINE} is used.`);
    return THIS_MACHINE;
  }
}

let port = Number(process.env.PORT || 8080);
if (!Number.isInteger(port) || port < 0 || port > 65535) stop(`PORT is "${process.env.PORT}", but must be a number up to 65535`);
const host = await chosenHost();
const server = createServer(sirv(folder, { dev: true }));

server.on("error", (/** @type {NodeJS.ErrnoException} */ error) => {
  if (error.code !== "EADDRINUSE" || process.env.PORT) stop(`cannot serve on port ${port} of ${host}: ${error.message}`);
  server.listen(++port, host);
});
server.once("listening", () => {
  const bound = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`Packlab is at http://${host.includes(":") ? `[${host}]` : host}:${bound.port}/ (Ctrl+C stops it)`);
  if (build) rebuildOnChange(build);
});
server.listen(port, host);
