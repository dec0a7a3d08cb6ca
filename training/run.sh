#!/usr/bin/env bash
# Trains both networks from nothing into assets/vision/. docs/internals/picture-reader.md says what it needs.
set -euo pipefail
cd "$(dirname "$0")/.."

examples=$(mktemp -d)
trap 'rm -r "$examples"' EXIT
export OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1

npm ci --prefix training/fonts
printf '%s\n' 0 5000 | xargs -P 2 -I SEED npx tsx training/examples.ts "$examples" SEED 5000
"${PYTHON:-python3}" training/train.py cells "$examples" 6000 assets/vision/cells.bin
"${PYTHON:-python3}" training/train.py digits "$examples" 20000 assets/vision/digits.bin
