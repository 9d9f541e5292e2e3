#!/usr/bin/env bash
# Writes the page to target/site, with little optimisation.
set -euo pipefail
cd "$(dirname "$0")/../.."
source scripts/lib/setup.sh
source scripts/lib/site.sh

need_compilers
say "Building the page"
build_site quick target/site
