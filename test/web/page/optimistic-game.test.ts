import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyBoardAction } from '../../../src/play/actions.ts';
import { GameFeed } from '../../../src/play/feed.ts';
import { createGame, getGamePlayer } from '../../../src/play/game.ts';
import { saveGame } from '../../../src/play/saved-games.ts';
import { OptimisticGame } from '../../../web/page/game/optimistic-game.ts';
import { runs } from '../../support/effort.ts';
import { PAPER, read } from '../../support/puzzles.ts';
import { freshStore } from '../../support/store.ts';

const anyStep = fc.oneof(
  fc.constantFrom('undo', 'redo'),
  fc.record({ to: fc.integer({ min: -3, max: 1 }), cells: fc.uniqueArray(fc.nat(5)) }),
  fc.record({ delivered: fc.nat(4), isHeard: fc.boolean() }),
);

test('what a page shows at once is what the server stores, however acknowledgements are lost', async () => {
  const db = await (await freshStore())();
  const services = { db, now: () => 0, feed: new GameFeed() };
  const game = createGame({ puzzle: read(PAPER) }, 0);
  const row = { puzzleId: 'p', ownerId: 'a', guildId: null, shared: false, game };
  await fc.assert(
    fc.asyncProperty(fc.array(anyStep, { maxLength: 30, size: 'max' }), async (steps) => {
      let saved = await saveGame(db, row, 0);
      const replica = new OptimisticGame('page', game.marks, { done: 0, made: 0 });
      for (const step of [...steps, { delivered: Infinity, isHeard: true }]) {
        const shown = replica.marks;
        if (typeof step === 'string') {
          replica.act({ kind: step });
        } else if (step.cells) {
          const changes = step.cells.map((cell) => ({ cell, from: shown[cell], to: step.to }));
          replica.act({ kind: 'stroke', changes: changes.filter(({ from, to }) => from !== to) });
        } else {
          for (const { action, stamp } of replica.pending.slice(0, step.delivered)) {
            saved = await applyBoardAction(services, { userId: 'a' }, saved, action, stamp);
          }
          const all = saved.game.marks.map((mark, cell) => ({ cell, mark }));
          if (step.isHeard) replica.update(all, getGamePlayer(saved.game, 'a'));
          expect(replica.marks).toEqual(shown);
        }
      }
      expect([replica.pending, replica.marks]).toEqual([[], saved.game.marks]);
    }),
    runs(40),
  );
});
