// What the set-up scripts do, and advise, on machines unlike this one.
import { doesNotMatch, equal, match } from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { test } from "node:test";
import { BINDGEN_VERSION, Machine, uname } from "./machine.mjs";

const MACOS = { uname: uname("Darwin", "arm64"), "apt-get": null };
const FEDORA = { "apt-get": null, dnf: "" };
const SYSTEM_RUST = { rustup: null, rustc: "echo /opt/rust" };
const OLD_CARGO = { cargo: "echo cargo 1.75.0" };

const REFUSALS = {
  "Windows is sent to WSL": [{ uname: uname("MINGW64_NT-10.0"), cc: null, "apt-get": null }, /wsl --install/],
  "an old cargo from rustup is to be updated": [OLD_CARGO, /Rust 1\.89 or later, and this cargo is 1\.75\.0.*rustup update stable/],
  "an old cargo from a distribution is offered rustup": [{ ...OLD_CARGO, ...SYSTEM_RUST }, /1\.75\.0.*https:\/\/rustup\.rs/],
  "Homebrew's Rust is offered rustup, and no Debian package": [{ ...MACOS, ...SYSTEM_RUST }, /no WebAssembly target.*first on the PATH\n$/],
  "Homebrew's Rust is noticed in front of rustup's": [{ ...MACOS, rustc: "echo /opt/homebrew/rust" }, /first on the PATH/],
  "Fedora's Rust is offered Fedora's target": [{ ...FEDORA, ...SYSTEM_RUST }, /sudo dnf install rust-std-static-wasm32/],
  "macOS without a compiler is sent to Xcode's tools": [{ ...MACOS, cc: "exit 1" }, /xcode-select --install/],
  "an unknown system is told what is missing": [{ "apt-get": null, cc: null }, /install a C compiler, for its linker, and run this again\n/],
  "a user without sudo is told what to ask for": [{ id: "echo 1000", cc: null }, /administrator.*apt install build-essential/],
  "an old Node that cannot be replaced is named": [{ node: "echo v12.22.9" }, /found: 12\.22\.9[^]*install Node 20 or later/],
};

for (const [name, [standIns, advice]] of Object.entries(REFUSALS)) {
  test(`${name}, before any long step`, (t) => {
    const { status, said, calls } = new Machine(t, standIns).run("scripts/serve");
    equal(status, 1);
    match(said, advice);
    doesNotMatch(calls, /cargo (build|install)|npm ci|apt-get/);
  });
}

test("apt is run through sudo only for a user who is not root", (t) => {
  const asUser = (id) => new Machine(t, { cc: null, id: `echo ${id}`, sudo: '"$@"' }).run("need_rust").calls;
  match(asUser(1000), /sudo .*apt-get install .*build-essential/);
  match(asUser(0), /^apt-get install .*build-essential/m);
  doesNotMatch(asUser(0), /sudo/);
});

test("rustup adds the WebAssembly target", (t) => {
  match(new Machine(t).run("need_wasm_target").calls, /rustup target add wasm32-unknown-unknown/);
});

test("Node 18 gives way to its makers' release", (t) => {
  const machine = new Machine(t, { node: "echo v18.19.1" });
  machine.publish("node-v20.20.2-linux-x64.tar.gz", "SHASUMS256.txt", { "bin/node": "echo v20.20.2" });
  match(machine.run("need_node; node --version").said, /found: 18\.19\.1.*\nv20\.20\.2\n$/);
});

test("Node comes from conda-forge where its makers cannot be reached", (t) => {
  const micromamba = 'mkdir -p "$5/bin"; cp "$HOME/new-node" "$5/bin/node"';
  const machine = new Machine(t, { node: "echo v12.22.9", micromamba });
  machine.addProgram("new-node", "echo v22.1.0");
  const { said, calls } = machine.run("need_node; node --version");
  match(said, /v22\.1\.0\n$/);
  match(calls, /--override-channels --channel conda-forge nodejs/);
});

const BINDGEN = `echo wasm-bindgen ${BINDGEN_VERSION}`;

function publishBindgen(machine, platform, isDamaged) {
  const archive = `wasm-bindgen-${BINDGEN_VERSION}-${platform}.tar.gz`;
  machine.publish(archive, `${archive}.sha256sum`, { "wasm-bindgen": BINDGEN }, isDamaged);
}

test("the right wasm-bindgen on the PATH is used as it is", (t) => {
  const { said, calls } = new Machine(t, { "wasm-bindgen": BINDGEN }).run('need_bindgen; echo "$BINDGEN"');
  equal(said, "wasm-bindgen\n");
  doesNotMatch(calls, /curl|cargo/);
});

test("another version gives way to the makers' release, which is fetched once", (t) => {
  const machine = new Machine(t, { ...MACOS, "wasm-bindgen": "echo wasm-bindgen 0.2.92" });
  publishBindgen(machine, "aarch64-apple-darwin", false);
  const { said, calls } = machine.run('need_bindgen; need_bindgen; "$BINDGEN" --version');
  match(said, new RegExp(`wasm-bindgen ${BINDGEN_VERSION}\n$`));
  equal(calls.match(/^curl .*\.tar\.gz$/gm).length, 1);
  doesNotMatch(calls, /cargo/);
});

test("a release that does not match its checksum is never run", (t) => {
  const machine = new Machine(t);
  publishBindgen(machine, "x86_64-unknown-linux-musl", true);
  const { status, said, calls } = machine.run("need_bindgen");
  equal(status, 1);
  match(said, /does not match its checksum/);
  doesNotMatch(calls, /^wasm-bindgen/m);
});

test("wasm-bindgen is compiled only when no release can be had", (t) => {
  const cargo = 'mkdir -p target/bindgen/release/examples; cp "$HOME/built" target/bindgen/release/examples/bindgen';
  const machine = new Machine(t, { cargo });
  machine.addProgram("built", BINDGEN);
  const { status, calls } = machine.run("need_bindgen");
  equal(status, 0);
  match(calls, /^curl [^]*^cargo build/m);
});

test("Chrome is found among a Mac's applications, and Homebrew's command is given if it is not there", (t) => {
  const machine = new Machine(t, MACOS);
  match(machine.run("system_package chromium Chrome").said, /brew install --cask google-chrome/);
  machine.addProgram("Applications/Google Chrome.app/Contents/MacOS/Google Chrome", "");
  match(machine.run('need_chromium; echo "$CHROMIUM"').said, /Applications\/Google Chrome\.app\/Contents\/MacOS\/Google Chrome\n$/);
});

test("Chromium's headless shell is installed for root, but another user's Chromium is used as it is", (t) => {
  const asUser = (id) => new Machine(t, { id: `echo ${id}`, "apt-cache": "", chromium: "" }).run("need_chromium");
  match(asUser(0).calls, /apt-get install .*chromium-headless-shell/);
  const { status, calls } = asUser(1000);
  equal(status, 0);
  doesNotMatch(calls, /apt-get/);
});

test("a browser that is named but missing is an error, and no other is taken", (t) => {
  match(new Machine(t, { chromium: "" }).run("need_chromium", { CHROMIUM: "/no/such" }).said, /CHROMIUM is set to \/no\/such/);
});

test("NO_COLOR=1 is accepted, and gives plain text", (t) => {
  equal(new Machine(t).run("need_rust; say Ready", { NO_COLOR: "1" }).said, "==> Ready\n");
});

const SERVE = ["scripts/lib/serve.mjs", "static"];

// conda's value is a platform, such as x86_64-conda-linux-gnu. This one is also no address, and needs no name server to say so.
for (const [HOST, served] of [["x86_64-conda-linux-gnu..", "127.0.0.1"], ["localhost", "localhost"]]) {
  test(`with HOST=${HOST} the page is served on ${served}`, async (t) => {
    const server = spawn(process.execPath, SERVE, { env: { HOST, PORT: "0" } });
    t.after(() => server.kill());
    const address = new URL(String(await once(server.stdout, "data")).match(/http:\S+/)[0]);
    equal(address.hostname, served);
    match(await (await fetch(address)).text(), /<title>Packlab/);
  });
}

test("a PORT that is no number is named", () => {
  match(String(spawnSync(process.execPath, SERVE, { env: { PORT: "http" } }).stderr), /^error: PORT is "http"/);
});
