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
