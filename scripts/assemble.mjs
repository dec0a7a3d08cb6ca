import { readFileSync, writeFileSync } from 'node:fs';
import wabt from 'wabt';

/** Assembles the picture reader's convolution routine from WebAssembly text into dist/. */

const SOURCE = 'src/vision/networks/convolution.wat';

const module = (await wabt()).parseWat(SOURCE, readFileSync(SOURCE, 'utf8'));
module.validate();
writeFileSync('dist/convolution.wasm', module.toBinary({}).buffer);
