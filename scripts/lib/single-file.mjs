// Folds dist/ into dist/packlab.html, which needs no server and no network.
import { readFileSync, writeFileSync } from "node:fs";

/** @param {string} name */
const text = (name) => readFileSync(`dist/${name}`, "utf8");

/** static/modules.js finds each file by its name. @param {string} name */
const module = (name) => `<script type="application/wasm" id="${name}">${readFileSync(`dist/${name}`).toString("base64")}</script>`;

/** A worker's script, which the page itself must not run. @param {string} name */
const script = (name) => `<script type="text/plain" id="${name}">${text(name)}</script>`;

const ofWorkers = ["packlab-tasks", "packlab-sheets"].flatMap((name) => [module(`${name}_bg.wasm`), script(`${name}.js`)]);
const onDemand = [module("packlab-web_bg.wasm"), ...ofWorkers];
const page = text("index.html")
  .replace(/<link rel="stylesheet" href="([^"]+)"[^>]*>/g, (_, name) => `<style>${text(name)}</style>`)
  .replace(/<script src="([^"]+)"><\/script>/g, (_, name) => `<script id="${name}">${text(name)}</script>`)
  .replace("</head>", () => `${onDemand.join("")}</head>`);
writeFileSync("dist/packlab.html", page);
