// A pretend machine for the set-up scripts: its PATH has only basic commands and stand-ins, so nothing is installed or fetched.
import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";

const BASIC = ["bash", "cat", "chmod", "cp", "cut", "dirname", "env", "grep", "gzip", "mkdir", "mktemp", "rm", "sed", "tar", "sha256sum", "shasum"];
/** What the scripts read of the project. */
const PROJECT = ["scripts", "Cargo.toml", "Cargo.lock", "package-lock.json"];

export const BINDGEN_VERSION = readFileSync("Cargo.lock", "utf8").match(/name = "wasm-bindgen"\nversion = "(.*)"/)[1];

export const uname = (system, processor = "x86_64") => `[ "$1" = -s ] && echo ${system} || echo ${processor}`;

/** Debian, as root, with all that a build needs but wasm-bindgen. A stand-in is the body of a shell script. */
const USUAL = {
  uname: uname("Linux"),
  id: "echo 0",
  cc: "",
  "apt-get": "",
  cargo: 'echo "cargo 1.95.0 (f2d3ce0bd 2026-03-21)"',
  rustc: 'echo "$HOME/.rustup/toolchains/stable"',
  rustup: '[ "$1" != show ] || echo "$HOME/.rustup"',
  node: "echo v20.20.2",
  npm: "",
  // It has only the files that a test has published.
  curl: 'url=${*: -1}; [ -e "$HOME/web/${url##*/}" ] || exit 6; cp "$HOME/web/${url##*/}" "${*: -2:1}"',
};

export class Machine {
  /** A stand-in of null removes a usual one. */
  constructor(test, standIns = {}) {
    this.home = mkdtempSync(join(tmpdir(), "packlab-machine-"));
    test.after(() => rmSync(this.home, { recursive: true }));
    for (const folder of ["bin", "web", "project"]) mkdirSync(join(this.home, folder));
    for (const name of PROJECT) symlinkSync(join(process.cwd(), name), join(this.home, "project", name));
    const paths = spawnSync("bash", ["-c", 'type -P "$@"', "-", ...BASIC], { encoding: "utf8" }).stdout.trim().split("\n");
    for (const path of paths) symlinkSync(path, join(this.home, "bin", basename(path)));
    for (const [name, body] of Object.entries({ ...USUAL, ...standIns })) {
      if (body !== null) this.addProgram(`bin/${name}`, body);
    }
  }

  addProgram(path, body) {
    const file = join(this.home, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `#!${this.home}/bin/bash\necho "${basename(path)} $*" >>"$HOME/calls"\n${body}\n`, { mode: 0o755 });
  }

  /** Puts a release of some programs, with its checksum, where the stand-in for curl finds it. */
  publish(archive, sums, programs, isDamaged = false) {
    for (const [path, body] of Object.entries(programs)) this.addProgram(`release/${path}`, body);
    const file = join(this.home, "web", archive);
    execFileSync("tar", ["-czf", file, "-C", this.home, "release"]);
    const sum = createHash("sha256").update(isDamaged ? "other bytes" : readFileSync(file)).digest("hex");
    writeFileSync(join(this.home, "web", sums), `${sum}  ${archive}\n`);
  }

  /** Runs some lines after setup.sh. Gives the status, what was printed, and every call of a stand-in. */
  run(lines, variables = {}) {
    const env = { HOME: this.home, PATH: join(this.home, "bin"), ...variables };
    const script = `exec 2>&1; set -euo pipefail; source scripts/lib/setup.sh; ${lines}`;
    const { status, stdout } = spawnSync("bash", ["-c", script], { cwd: join(this.home, "project"), env, encoding: "utf8" });
    const calls = join(this.home, "calls");
    return { status, said: stdout, calls: existsSync(calls) ? readFileSync(calls, "utf8") : "" };
  }
}
