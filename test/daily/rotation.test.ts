import { expect, onTestFinished, test } from 'vitest';
import { unpackPuzzle } from '../../src/catalogue/catalogue.ts';
import { getOrCreateDaily, toTrack } from '../../src/daily/rotation.ts';
import { GRADES } from '../../src/puzzle/puzzle.ts';
import { openStore } from '../../src/store/open.ts';

async function newStore() {
  const db = await openStore();
  onTestFinished(() => db.destroy());
  return db;
}

test('every schedule that could be stored has a puzzle', async () => {
  const db = await newStore();
  for (const size of [undefined, 10, 15, 20]) {
    for (const grade of [undefined, ...GRADES]) {
      for (const inColour of [undefined, true, false]) {
        const daily = await getOrCreateDaily(
          db,
          '2027-01-01',
          toTrack({ size, grade, inColour }),
          0,
        );
        expect([daily.difficulty, unpackPuzzle(daily).colours.length > 1]).toEqual([
          grade ?? daily.difficulty,
          inColour === true,
        ]);
      }
    }
  }
});
