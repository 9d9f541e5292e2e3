# shellcheck shell=bash
# Builds the page into a folder. Sourced after setup.sh.

MODULES=(packlab-web packlab-tasks packlab-sheets)
# A folder of its own lets the page be built while a native build holds cargo's lock.
WEB_TARGET=target/browser

# Shrinks a module in place. Like functions are put side by side, and few are inlined, because that gzips best.
optimise_wasm() {
  wasm-opt "$1" -o "$1" --enable-bulk-memory --enable-nontrapping-float-to-int --low-memory-unused --zero-filled-memory \
    --one-caller-inline-max-function-size=20 -Oz --reorder-functions-by-name --strip-debug --strip-producers
}

# finish_module PROFILE NAME writes a compiled module's JavaScript and final bytes, unless they are up to date.
finish_module() {
  local compiled=$WEB_TARGET/$WASM/$1/$2.wasm folder=$WEB_TARGET/finished/$1/$2
  [ "$folder.done" -nt "$compiled" ] && [ "$folder.done" -nt scripts/lib/site.sh ] && return
  rm -f "$folder.done"
  "$BINDGEN" --no-typescript --target no-modules --out-dir "$folder" "$compiled"
  [ "$1" != web ] || optimise_wasm "$folder/$2_bg.wasm"
  touch "$folder.done"
}

# build_site PROFILE FOLDER, where the profile is quick or web (see Cargo.toml).
build_site() {
  local module job jobs=()
  # A first run gets its other tools while the page compiles, since the compiler does not keep every core busy.
  { need_node_packages; need_bindgen; } &
  job=$!
  cargo build --locked --profile "$1" --target "$WASM" --target-dir "$WEB_TARGET" --no-default-features --features web --bins ||
    { wait; exit 1; }
  wait "$job"
  need_bindgen

  for module in "${MODULES[@]}"; do
    finish_module "$1" "$module" &
    jobs+=($!)
  done
  for job in "${jobs[@]}"; do wait "$job"; done

  rm -rf "$2"
  mkdir -p "$2"
  cp static/*.{html,css,js} "$WEB_TARGET/finished/$1"/*/*.{js,wasm} "$2"
}
