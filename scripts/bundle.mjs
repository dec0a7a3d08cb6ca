import { readFile, rm, writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { build } from 'esbuild';

/** Bundles the executable and the board's page into dist/. */

// Node takes longer to load the command's modules one by one than the command takes to run, so the
// executable is one file. It is CommonJS because only `require` lets a bundle load packages lazily.
await build({
  entryPoints: ['bin/nonogram.ts'],
  outfile: 'dist/nonogram.cjs',
  bundle: true,
  packages: 'external',
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  define: { 'import.meta.url': '__filename' },
});

// The board's page. Discord's proxy may cache files, so each has a hash of its content in its name.
await rm('dist/page', { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: ['main.tsx', 'main.css', 'icon.svg'].map((name) => `web/page/${name}`),
  entryNames: '[name]-[hash]',
  outdir: 'dist/page',
  bundle: true,
  minify: true,
  metafile: true,
  // Discord's SDK is a file of its own, fetched only inside Discord.
  splitting: true,
  format: 'esm',
  target: ['chrome100', 'firefox100', 'safari15.4'],
  loader: { '.svg': 'copy', '.woff2': 'file' },
});
const built = Object.keys(metafile.outputs).map((path) => basename(path));
const html = (await readFile('web/page/index.html', 'utf8')).replace(
  /(?<=(?:href|src)=")[^"]+/g,
  (name) => {
    const hashed = built.find((other) => other.replace(/-\w+(?=\.)/, '') === name);
    if (!hashed) throw new Error(`index.html names ${name}, which was not built`);
    return hashed;
  },
);
await writeFile('dist/page/index.html', html);
