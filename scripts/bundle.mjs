import { rm } from 'node:fs/promises';
import { build } from 'esbuild';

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

// The board's page.
await rm('dist/page', { recursive: true, force: true });
await build({
  entryPoints: ['index.html', 'main.tsx', 'main.css', 'icon.svg'].map((name) => `web/page/${name}`),
  outdir: 'dist/page',
  bundle: true,
  minify: true,
  // Discord's SDK is a file of its own, fetched only inside Discord.
  splitting: true,
  format: 'esm',
  target: ['chrome100', 'firefox100', 'safari15.4'],
  loader: { '.html': 'copy', '.svg': 'copy', '.woff2': 'file' },
});
