import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

/** From the top down. A file may import from its own layer and those below. */
const LAYERS = [
  'bin',
  'commands',
  'src/discord',
  'src/(daily|play)',
  'src/store',
  'src/(jobs|index)',
  'src/render',
  'src/(coach|maker)',
  'src/solver',
  'src/formats',
  'src/puzzle',
];

const layerOf = (path) => LAYERS.findIndex((layer) => new RegExp(`^${layer}\\b`).test(path));

const imports = ['bin', 'commands', 'src']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
  .filter((file) => file.endsWith('.ts'))
  .flatMap((file) =>
    Array.from(
      readFileSync(file, 'utf8').matchAll(/(?:from |import\()'([^']+)'/g),
      ([, target]) => ({ file, target }),
    ),
  );

test('imports point down', () => {
  const local = imports.filter(({ target }) => target.startsWith('.'));
  expect(local.length).toBeGreaterThan(100);
  expect(
    local.filter(
      ({ file, target }) =>
        layerOf(file) < 0 || layerOf(join(dirname(file), target)) < layerOf(file),
    ),
  ).toEqual([]);
});

test('discord.js stays in the top three layers, and the vocabulary needs no package', () => {
  const packages = imports.filter(({ target }) => !target.startsWith('.'));
  expect(
    packages.filter(
      ({ file, target }) =>
        (target === 'discord.js' && layerOf(file) > 2) || file.startsWith('src/puzzle'),
    ),
  ).toEqual([]);
});
