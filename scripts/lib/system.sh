# shellcheck shell=bash
# What differs from one system to the next: messages, packages and downloads. It must run under macOS's bash 3.2.

say() {
  if [ -t 2 ] && [ -z "${NO_COLOR:-}" ]; then
    printf '\033[1m==> %s\033[0m\n' "$*" >&2
  else
    printf '==> %s\n' "$*" >&2
  fi
}

have() { command -v "$1" >/dev/null; }

fail() {
  echo "error: $*" >&2
  exit 1
}

# The first version number that a command prints for --version, or nothing.
version_of() { "$1" --version 2>/dev/null | sed -En '1s/^[^0-9]*([0-9]+(\.[0-9]+)+).*/\1/p' || true; }

# at_least VERSION LEAST compares the major and minor numbers.
at_least() {
  local major minor least_major least_minor
  IFS=. read -r major minor _ <<<"$1"
  IFS=. read -r least_major least_minor _ <<<"$2"
  ((${major:-0} * 1000 + ${minor:-0} >= least_major * 1000 + ${least_minor:-0}))
}

is_macos() { [ "$(uname -s)" = Darwin ]; }

refuse_windows() {
  case $(uname -s) in
    MINGW* | MSYS* | CYGWIN*)
      fail "on Windows these scripts run inside WSL. Run 'wsl --install' in PowerShell, and clone the project again there."
      ;;
  esac
}

# Prints brew, apt, dnf, pacman or nothing.
package_manager() {
  if is_macos; then
    echo brew
  elif have apt-get; then
    echo apt
  elif have dnf; then
    echo dnf
  elif have pacman; then
    echo pacman
  fi
}

# packages_for MANAGER NEED prints that manager's names for the packages, or nothing if it has none.
packages_for() {
  case $1:$2 in
    apt:compiler) echo build-essential ;;
    dnf:compiler) echo gcc ;;
    pacman:compiler) echo base-devel ;;
    apt:curl) echo curl ca-certificates ;;
    apt:chromium) echo chromium fonts-dejavu-core ;;
    apt:headless-chromium) echo chromium-headless-shell fonts-dejavu-core ;;
    brew:chromium) echo --cask google-chrome ;;
    apt:firefox) if apt-cache show firefox-esr >/dev/null 2>&1; then echo firefox-esr; else echo firefox; fi ;;
    brew:firefox) echo --cask firefox ;;
    apt:webkit) echo webkit2gtk-driver xvfb xauth ;;
    dnf:webkit) echo webkitgtk6.0 xorg-x11-server-Xvfb ;;
    pacman:webkit) echo webkitgtk-6.0 xorg-server-xvfb ;;
    apt:latex) echo texlive-latex-base texlive-latex-recommended texlive-pictures ;;
    dnf:latex) echo texlive-scheme-basic texlive-beamer texlive-pgf ;;
    pacman:latex) echo texlive-latexrecommended texlive-pictures ;;
    brew:latex) echo --cask mactex-no-gui ;;
    apt:python-checkers) echo pyflakes3 mypy ;;
    dnf:python-checkers) echo python3-pyflakes python3-mypy ;;
    pacman:python-checkers) echo python-pyflakes mypy ;;
    brew:python-checkers) echo mypy pipx '&&' pipx install pyflakes ;;
    apt:python-venv) echo python3-venv ;;
    dnf:shellcheck) echo ShellCheck ;;
    apt:rust-wasm) echo libstd-rust-dev-wasm32 ;;
    dnf:rust-wasm) echo rust-std-static-wasm32-unknown-unknown ;;
    pacman:rust-wasm) echo rust-wasm ;;
    *:curl | *:chromium | *:firefox | *:shellcheck) echo "$2" ;;
  esac
}

# The command that installs NEED on this system, or nothing if none is known.
install_command() {
  local manager packages
  manager=$(package_manager)
  packages=$(packages_for "$manager" "$1")
  case $manager:$1:$packages in
    brew:compiler:*) echo "xcode-select --install" ;;
    :* | *:) ;;
    brew:*) echo "brew install $packages" ;;
    pacman:*) echo "sudo pacman -S $packages" ;;
    *) echo "sudo $manager install $packages" ;;
  esac
}

# system_package NEED DESCRIPTION installs it with apt. On any other system, it stops and says what to install.
system_package() {
  local command packages as_root=(env)
  if [ "$(package_manager)" != apt ]; then
    command=$(install_command "$1")
    fail "please install $2, and run this again${command:+. On this system: $command}"
  fi
  if [ "$(id -u)" != 0 ]; then
    have sudo || fail "please have an administrator install $2: $(install_command "$1")"
    as_root=(sudo env)
  fi
  say "Installing $2 with apt"
  "${as_root[@]}" apt-get update -qq
  read -ra packages <<<"$(packages_for apt "$1")"
  "${as_root[@]}" DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${packages[@]}" >/dev/null
}

sha256_of() { if have sha256sum; then sha256sum "$1"; else shasum -a 256 "$1"; fi | cut -d ' ' -f 1; }

download() { curl --proto '=https' --fail --silent --location --connect-timeout 10 --output "$2" "$1"; }

# unpack_release ARCHIVE_URL CHECKSUMS_URL FOLDER returns 1 if the makers' site cannot be reached, and stops the script
# if what it sends does not match its checksum.
unpack_release() {
  have curl || return 1
  local scratch
  scratch=$(mktemp -d)
  if ! download "$2" "$scratch/sums" || ! download "$1" "$scratch/archive"; then
    rm -rf "$scratch"
    return 1
  fi
  if ! grep -q "^$(sha256_of "$scratch/archive")" "$scratch/sums"; then
    rm -rf "$scratch"
    fail "$1 does not match its checksum, so it was not installed. Please try again."
  fi
  rm -rf "$3" && mkdir -p "$3"
  tar -xzf "$scratch/archive" -C "$3" --strip-components 1 || fail "$1 could not be unpacked into $3"
  rm -rf "$scratch"
}

# from_conda_forge PACKAGE FOLDER returns 1 unless micromamba is there and has the package.
from_conda_forge() {
  have micromamba || return 1
  rm -rf "$2"
  micromamba create --yes --quiet --prefix "$2" --override-channels --channel conda-forge "$1" >/dev/null
}
