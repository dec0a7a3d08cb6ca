import { expect, test } from 'vitest';
import { loadPictureCases, scorePictureReading } from '../../bench/vision/cases.ts';
import { readPicture } from '../../src/vision/read.ts';

/** What each picture falls short of. Nothing else may, and none may ever be sure and wrong. */
const SHORTFALLS = {
  // A heavy cursor hides one faint cross.
  'gba-01.png': 'marks',
  // Its pixel font has a shadow, which turns 1 into 2.
  'shadow-01.jpg': 'clues',
  // Its digits are 7 pixels high, and too many of its 160 clues are misread.
  'large-01.png': 'clues',
};

const cases = ['../shared/pictures', '../shared/pictures/hard'].flatMap(loadPictureCases);

test.each(cases)('$file', async (truth) => {
  // A loaded machine must not make the reader say that it is busy.
  const { status, isRight, hasRightMarks, faults } = scorePictureReading(
    truth,
    await readPicture(truth.bytes(), undefined, { timeoutMs: 1e6 }),
  );
  const shortfall = SHORTFALLS[truth.file];
  const report = faults.join('; ');
  expect(isRight || status !== 'read', report).toBe(true);
  if (!truth.file.includes('cutoff')) expect(report).not.toContain('cut off');
  if (shortfall === 'clues') return;
  expect(isRight, report).toBe(true);
  expect(status, report).toBe(truth.negative ? 'invalid' : 'read');
  if (shortfall !== 'marks') expect(hasRightMarks, report).not.toBe(false);
});
