import { expect, test } from 'vitest';
import { loadPictureCases, scorePictureReading } from '../../bench/vision/cases.ts';
import { readPicture } from '../../src/vision/read.ts';

/** What each picture falls short of. Nothing else may, and none may ever be sure and wrong. */
const SHORTFALLS = {
  // A heavy cursor hides one faint cross.
  'gba-01.png': 'marks',
  // Its finished clues are too pale to see, so it is listed as having none. The reader makes them
  // out.
  'negative/cutoff-01.png': 'clues',
};

test.each(loadPictureCases('../shared/pictures'))('$file', async (truth) => {
  // How far the reader gets within its time depends on the machine, so here it has no limit.
  const { status, isRight, hasRightMarks, faults } = scorePictureReading(
    truth,
    await readPicture(truth.bytes(), undefined, { timeoutMs: 1e6 }),
  );
  const shortfall = SHORTFALLS[truth.file];
  const report = faults.join('; ');
  expect(isRight || status !== 'read', report).toBe(true);
  if (shortfall === 'clues') return;
  expect(isRight, report).toBe(true);
  expect(status, report).toBe(truth.negative ? 'invalid' : 'read');
  if (shortfall !== 'marks') expect(hasRightMarks, report).not.toBe(false);
});
