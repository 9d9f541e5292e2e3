# shellcheck shell=bash
# Installs what the scripts need, skipping what is already there. Sourced from the project's root.

TOOLS="${PACKLAB_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/packlab}"
TRUNK_VERSION=0.21.14
WASM=wasm32-unknown-unknown
export PATH="$TOOLS/bin:$PWD/node_modules/.bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"

say() { printf '\033[1m==> %s\033[0m\n' "$*" >&2; }
have() { command -v "$1" >/dev/null; }
fail() {
  echo "error: $*" >&2
  exit 1
}

system_packages() {
  have apt-get || fail "this system has no apt. Please install its equivalents of: $*"
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  say "Installing system packages: $*"
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

need_rust() {
  have cc || system_packages build-essential
  have cargo && return
  have curl || system_packages curl ca-certificates
  say "Installing Rust with rustup"
  curl --proto '=https' -sSf https://sh.rustup.rs | sh -s -- -y --no-modify-path ||
    fail "Rust 1.89 or later is needed: see https://rustup.rs"
}

need_node_packages() {
  have npm || system_packages nodejs npm
  [ node_modules/.package-lock.json -nt package-lock.json ] && return
  say "Installing npm packages"
  npm ci --no-audit --no-fund --loglevel=error
}

# Sets WEB_ENV, the environment in which cargo can build for the browser. The web build has a target directory of its
# own, because it may use another compiler, and two compilers evict each other's output.
need_wasm_target() {
  WEB_ENV=("CARGO_TARGET_DIR=$PWD/target/browser")
  local sysroot
  sysroot=$(rustc --print sysroot)
  if [ ! -e "$TOOLS/std-from-source" ]; then
    [ -d "$sysroot/lib/rustlib/$WASM" ] && return
    say "Adding Rust's WebAssembly target"
    have rustup && RUSTUP_MAX_RETRIES=0 rustup target add "$WASM" && return
    say "rustup cannot fetch it. Debian's Rust will build the standard library from source instead"
  fi
  local packages=(rustc-web cargo-web rust-web-src rust-web-clippy)
  dpkg -s "${packages[@]}" >/dev/null 2>&1 || system_packages "${packages[@]}"
  mkdir -p "$TOOLS" && touch "$TOOLS/std-from-source"
  local linker
  linker="$sysroot/lib/rustlib/$(rustc -vV | sed -n 's/^host: //p')/bin/rust-lld"
  WEB_ENV+=("PATH=/usr/bin:$PATH" RUSTC_BOOTSTRAP=1 "CARGO_UNSTABLE_BUILD_STD=std,panic_abort"
    "CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER=$linker")
}

for_web() { env "${WEB_ENV[@]}" "$@"; }

# cargo_tool COMMAND CRATE VERSION [FLAGS]. A debug build of a tool installs several times sooner.
cargo_tool() {
  [ "$("$1" --version 2>/dev/null)" = "$1 $3" ] && return
  say "Installing $2 $3 into $TOOLS (a few minutes, once)"
  cargo install --quiet --debug --force --root "$TOOLS" --bin "$1" "$2@$3" "${@:4}"
}

# conda_tool COMMAND VERSION. Takes conda-forge's ready build where micromamba is there to fetch it.
conda_tool() {
  [ "$("$1" --version 2>/dev/null)" = "$1 $2" ] && return
  have micromamba || return 1
  say "Installing $1 $2 from conda-forge into $TOOLS"
  micromamba create --yes --quiet --prefix "$TOOLS/$1" --override-channels --channel conda-forge "$1=$2" >/dev/null || return 1
  mkdir -p "$TOOLS/bin" && ln -sf "$TOOLS/$1/bin/$1" "$TOOLS/bin/$1"
}

need_web_tools() {
  need_rust
  need_node_packages
  need_wasm_target
  conda_tool trunk "$TRUNK_VERSION" || cargo_tool trunk trunk "$TRUNK_VERSION" --locked
  cargo_tool wasm-bindgen wasm-bindgen-cli "$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)"
}

# Sets CHROMIUM, unless the caller has.
need_browser() {
  local name
  for name in "${CHROMIUM:-chromium}" chromium-browser google-chrome; do
    CHROMIUM=$(command -v "$name") && export CHROMIUM && return
  done
  system_packages chromium fonts-dejavu-core
  CHROMIUM=$(command -v chromium)
  export CHROMIUM
}

need_checkers() {
  { cargo fmt --version && cargo clippy --version; } >/dev/null 2>&1 || rustup component add rustfmt clippy
  { have pyflakes3 && have mypy; } || system_packages pyflakes3 mypy
  have shellcheck || system_packages shellcheck
  { have pdflatex && kpsewhich beamer.cls && kpsewhich tikz.sty; } >/dev/null ||
    system_packages texlive-latex-base texlive-latex-recommended texlive-pictures
}

# Shrinks a module in place. Like functions are put side by side, and few are inlined, because that gzips best.
optimise_wasm() {
  wasm-opt "$1" -o "$1" --enable-bulk-memory --enable-nontrapping-float-to-int --low-memory-unused --zero-filled-memory \
    --one-caller-inline-max-function-size=20 -Oz --reorder-functions-by-name --strip-debug --strip-producers
}
