import { createHash } from 'node:crypto';
import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/**
 * Bundles the executable into dist/. Node takes longer to load the modules one by one than a typed
 * solve takes to run, and time to parse even the code that never runs. So there are two bundles of the
 * program, and the executable loads one: the smaller if it has the command, and otherwise the whole.
 */

/** The commands in the smaller bundle. Each has a module of the same name in bin/terminal/. */
const QUICK_COMMANDS = ['solve', 'check', 'hint', 'convert', 'read', 'create'];

const options = {
  entryPoints: ['bin/nonogram.ts'],
  bundle: true,
  packages: 'external',
  // FormatJS's packages cannot be required, as they are ES modules, so they go inside the bundle.
  alias: Object.fromEntries(
    [
      'intl-messageformat',
      '@formatjs/icu-messageformat-parser',
      '@formatjs/icu-skeleton-parser',
      '@formatjs/fast-memoize',
    ].map((name) => [name, fileURLToPath(import.meta.resolve(name))]),
  ),
  platform: 'node',
  target: 'node20',
  // Only `require` lets a bundle load packages lazily.
  format: 'cjs',
  define: { 'import.meta.url': '__filename' },
};

const leaveOutOtherCommands = {
  name: 'leave-out-other-commands',
  setup({ onResolve }) {
    onResolve({ filter: /^\.\// }, ({ path, importer, kind }) => {
      const isCommand = kind === 'dynamic-import' && basename(importer) === 'nonogram.ts';
      return isCommand && !QUICK_COMMANDS.includes(basename(path, '.ts'))
        ? { external: true }
        : undefined;
    });
  },
};

await Promise.all([
  build({ ...options, outfile: 'dist/all-commands.cjs' }),
  build({ ...options, outfile: 'dist/quick-commands.cjs', plugins: [leaveOutOtherCommands] }),
]);

writeFileSync(
  'dist/nonogram.cjs',
  `#!/usr/bin/env node
const isQuick = ${JSON.stringify(QUICK_COMMANDS)}.includes(process.argv[2]);
require(isQuick ? './quick-commands.cjs' : './all-commands.cjs');
`,
);
chmodSync('dist/nonogram.cjs', 0o755);

// Names this build's source, alike on every system, so that a bot can tell if a worker's is the same.
const hash = createHash('sha256');
const sources = readdirSync('src', { recursive: true }).map((path) => path.replaceAll('\\', '/'));
for (const path of sources.filter((name) => name.endsWith('.ts')).sort())
  hash.update(readFileSync(`src/${path}`, 'utf8').replaceAll('\r', ''));
writeFileSync('dist/release.txt', `${hash.digest('hex').slice(0, 12)}\n`);
