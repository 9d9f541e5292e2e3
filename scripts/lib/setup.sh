# shellcheck shell=bash
# Installs what the scripts need, skipping what is already there. Sourced from the project's root.
# A tool comes from the first of these that has it: the PATH, its makers' release, conda-forge, and the compiler.
source scripts/lib/system.sh

TOOLS="${PACKLAB_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/packlab}"
WASM=wasm32-unknown-unknown
LEAST_RUST=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
BINDGEN_VERSION=$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' Cargo.lock)
# Playwright needs this much. The second is what is installed where the system's is older.
LEAST_NODE=20
NODE_VERSION=20.20.2
RUSTUP_ADVICE="install Rust with rustup (https://rustup.rs), and put its ~/.cargo/bin first on the PATH"
export PATH="$TOOLS/node/bin:$PWD/node_modules/.bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"

# Whether the compiler on the PATH is rustup's, and not Homebrew's or a distribution's.
rust_is_rustups() { have rustup && [[ $(rustc --print sysroot) == "$(rustup show home)"/* ]]; }

need_rust() {
  refuse_windows
  # macOS has a cc that only offers to install the real one.
  cc --version >/dev/null 2>&1 || system_package compiler "a C compiler, for its linker"
  if ! have cargo; then
    have curl || system_package curl curl
    say "Installing Rust with rustup"
    curl --proto '=https' -sSf https://sh.rustup.rs | sh -s -- -y --no-modify-path || fail "please $RUSTUP_ADVICE"
  fi
  local found advice=$RUSTUP_ADVICE
  found=$(version_of cargo)
  at_least "$found" "$LEAST_RUST" && return
  ! rust_is_rustups || advice="run: rustup update stable && rustup override set stable"
  fail "Packlab needs Rust $LEAST_RUST or later, and this cargo is ${found:-not working}. Please $advice"
}

need_wasm_target() {
  [ -d "$(rustc --print sysroot)/lib/rustlib/$WASM" ] && return
  if rust_is_rustups; then
    say "Adding Rust's WebAssembly target"
    rustup target add "$WASM" || fail "rustup could not fetch the target $WASM. Please check the network, and try again."
  else
    local command
    command=$(install_command rust-wasm)
    fail "this Rust has no WebAssembly target. Please $RUSTUP_ADVICE${command:+. Or, for the Rust of this system: $command}"
  fi
}

node_from_its_makers() {
  local platform site=https://nodejs.org/dist/v$NODE_VERSION
  case $(uname -s)-$(uname -m) in
    Linux-x86_64) platform=linux-x64 ;;
    Linux-aarch64) platform=linux-arm64 ;;
    Darwin-x86_64) platform=darwin-x64 ;;
    Darwin-arm64) platform=darwin-arm64 ;;
    *) return 1 ;;
  esac
  unpack_release "$site/node-v$NODE_VERSION-$platform.tar.gz" "$site/SHASUMS256.txt" "$TOOLS/node"
}

has_node() { hash -r && have npm && at_least "$(version_of node)" "$LEAST_NODE"; }

need_node() {
  has_node && return
  local found
  found=$(version_of node)
  say "Installing Node into $TOOLS, since $LEAST_NODE or later is needed, with npm (found: ${found:-none})"
  have curl || have micromamba || system_package curl curl
  node_from_its_makers || from_conda_forge "nodejs>=$LEAST_NODE" "$TOOLS/node" || true
  has_node || fail "please install Node $LEAST_NODE or later, with npm (https://nodejs.org), and run this again"
}

need_node_packages() {
  need_node
  [ node_modules/.package-lock.json -nt package-lock.json ] && return
  say "Installing npm packages"
  npm ci --no-audit --no-fund --loglevel=error
}

bindgen_from_its_makers() {
  local platform archive
  case $(uname -s)-$(uname -m) in
    Linux-x86_64) platform=x86_64-unknown-linux-musl ;;
    Linux-aarch64) platform=aarch64-unknown-linux-gnu ;;
    Darwin-x86_64) platform=x86_64-apple-darwin ;;
    Darwin-arm64) platform=aarch64-apple-darwin ;;
    *) return 1 ;;
  esac
  archive=https://github.com/wasm-bindgen/wasm-bindgen/releases/download/$BINDGEN_VERSION
  archive+=/wasm-bindgen-$BINDGEN_VERSION-$platform.tar.gz
  unpack_release "$archive" "$archive.sha256sum" "${BINDGEN%/*}"
}

bindgen_from_source() {
  say "No ready build can be had, so it is compiled (about a minute, once)"
  cargo build --quiet --locked --release --examples --manifest-path scripts/lib/bindgen/Cargo.toml --target-dir target/bindgen
  mkdir -p "${BINDGEN%/*}"
  cp target/bindgen/release/examples/bindgen "$BINDGEN"
}

# The command must have exactly the version of the crate.
has_bindgen() { [ "$(version_of "$BINDGEN")" = "$BINDGEN_VERSION" ]; }

# Sets BINDGEN, the command that writes a module's JavaScript. conda-forge does not have it.
need_bindgen() {
  for BINDGEN in wasm-bindgen "$TOOLS/wasm-bindgen-$BINDGEN_VERSION/wasm-bindgen"; do
    has_bindgen && return
  done
  say "Installing wasm-bindgen $BINDGEN_VERSION into $TOOLS"
  { bindgen_from_its_makers && has_bindgen; } || bindgen_from_source
  has_bindgen || fail "scripts/lib/bindgen/Cargo.toml must name version $BINDGEN_VERSION, as Cargo.lock does"
}

# Everything that can be refused, in a few seconds, before any long step.
need_compilers() {
  need_rust
  need_wasm_target
  need_node
}

# find_program VARIABLE NAME... exports the path of the program that the variable names, or else of the first name found.
find_program() {
  local variable=$1 name path
  shift
  if [ -n "${!variable:-}" ]; then
    have "${!variable}" || fail "$variable is set to ${!variable}, but there is no such program"
    set -- "${!variable}"
  fi
  for name in "$@"; do
    path=$(command -v "$name") && export "$variable=$path" && return
  done
  return 1
}

# find_browser VARIABLE APP PROGRAM NAME... also looks for APP.app in macOS's two folders of applications.
find_browser() {
  local inside="Applications/$2.app/Contents/MacOS/$3"
  find_program "$1" "${@:4}" "/$inside" "$HOME/$inside"
}

find_chromium() {
  find_browser CHROMIUM "Google Chrome" "Google Chrome" chromium-headless-shell chromium chromium-browser google-chrome ||
    find_browser CHROMIUM Chromium Chromium
}

# Debian's headless shell runs the tests in half the time. So root, who is not asked for a password, gets it in any case.
need_chromium() {
  if [ -z "${CHROMIUM:-}" ] && ! have chromium-headless-shell && apt-cache show chromium-headless-shell >/dev/null 2>&1; then
    if [ "$(id -u)" = 0 ] || ! find_chromium; then system_package headless-chromium "Chromium's headless shell"; fi
  fi
  find_chromium && return
  system_package chromium "Chromium or Chrome"
  find_chromium || fail "Chromium was not found; please set CHROMIUM to its path"
}

need_firefox() {
  find_browser FIREFOX Firefox firefox firefox-esr firefox && return
  system_package firefox Firefox
  find_program FIREFOX firefox-esr firefox || fail "Firefox was not found; please set FIREFOX to its path"
}

# Sets WEBKIT_DRIVER, except on macOS, which has no WebKitGTK.
need_webkit() {
  is_macos && return
  have xvfb-run && find_program WEBKIT_DRIVER WebKitWebDriver && return
  system_package webkit "WebKitGTK's WebDriver and Xvfb"
  find_program WEBKIT_DRIVER WebKitWebDriver || fail "WebKitWebDriver was not found; please set WEBKIT_DRIVER to its path"
}

# Sets PYFLAKES, since Debian gives that command a name of its own.
need_checkers() {
  if ! { cargo fmt --version && cargo clippy --version; } >/dev/null 2>&1; then
    rust_is_rustups || fail "please install rustfmt and clippy, or $RUSTUP_ADVICE"
    rustup component add rustfmt clippy
  fi
  if ! { find_program PYFLAKES pyflakes3 pyflakes && have mypy; }; then
    system_package python-checkers "Pyflakes and mypy"
    find_program PYFLAKES pyflakes3 pyflakes
  fi
  have shellcheck || system_package shellcheck ShellCheck
  { have pdflatex && kpsewhich beamer.cls && kpsewhich tikz.sty; } >/dev/null ||
    system_package latex "LaTeX with Beamer and TikZ"
}

# Returns 1 if there is no actionlint and none can be had.
find_actionlint() {
  find_program ACTIONLINT actionlint "$TOOLS/actionlint/bin/actionlint" && return
  from_conda_forge actionlint "$TOOLS/actionlint" && find_program ACTIONLINT "$TOOLS/actionlint/bin/actionlint"
}
