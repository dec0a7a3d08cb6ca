import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Vitest's global set-up: a folder for the stores that outlive one test, removed after the run. */
export default function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), 'nonogram-'));
  project.provide('storesFolder', folder);
  return () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}
