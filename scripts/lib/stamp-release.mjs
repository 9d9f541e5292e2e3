// stamp-release.mjs FOLDER names a built site after its contents, and adds the service worker that keeps it for offline use.
// Every address then carries that name, so no cache can give one release's page another release's files.
import { createHash } from "node:crypto";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";

const folder = process.argv[2];
const sha256 = (/** @type {string | Buffer} */ bytes) => createHash("sha256").update(bytes);

const page = readFileSync(`${folder}/index.html`, "utf8");
const worker = readFileSync("static/offline/keeper.js", "utf8");
const names = readdirSync(folder).filter((name) => /\.(css|js|wasm)$/.test(name));
const files = Object.fromEntries(names.sort().map((name) => [name, `sha256-${sha256(readFileSync(`${folder}/${name}`)).digest("base64")}`]));
const id = sha256(JSON.stringify([page, worker, files])).digest("hex").slice(0, 12);

const stamped = page
  .replace(/(href|src)="([^"]+)"/g, (whole, attribute, name) => (name in files ? `${attribute}="${name}?release=${id}"` : whole))
  .replace("<html ", `<html data-release="${id}" `);
writeFileSync(`${folder}/index.html`, stamped);
writeFileSync(`${folder}/keeper.js`, `const RELEASE = ${JSON.stringify({ id, files }, null, 2)};\n\n${worker}`);
