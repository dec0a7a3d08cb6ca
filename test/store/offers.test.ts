import { expect, test } from 'vitest';
import { unpackPuzzle } from '../../src/catalogue/catalogue.ts';
import { getCurrentDaily } from '../../src/daily/current.ts';
import { queueOfferNext } from '../../src/daily/offer-queue.ts';
import { offerPuzzle } from '../../src/daily/offers.ts';
import { t, withLanguage } from '../../src/i18n/translate.ts';
import { JobService } from '../../src/jobs/job-service.ts';
import { collectPicture } from '../../src/play/collection.ts';
import { loadDailyCalendar } from '../../src/play/daily-calendar.ts';
import { findOrStartDailyGame } from '../../src/play/launch.ts';
import { withGivenCells } from '../../src/puzzle/given.ts';
import { solvePuzzle } from '../../src/solver/solve.ts';
import { loadCollectedPictures } from '../../src/store/collection.ts';
import { saveGuildDeparture } from '../../src/store/guilds.ts';
import { listOffers } from '../../src/store/offers.ts';
import { openStore } from '../../src/store/open.ts';
import { deleteExpiredData } from '../../src/store/retention.ts';
import { copyStore } from '../../src/store/transfer.ts';
import { deleteUserData } from '../../src/store/user-data.ts';
import { range } from '../../src/util/numbers.ts';
import { DAY } from '../support/daily.ts';
import { must } from '../support/puzzles.ts';
import { contentsOf, freshStore } from '../support/store.ts';
import { threads } from '../support/world.ts';

// These run on SQLite, and in the cluster suite on PostgreSQL.

const NOW = Date.parse('2027-03-01T12:00Z');
const member = (userId, guildId = 'g') => ({ userId, guildId, channelId: null });
const drawn = (drawing, title?) => ({ ...unpackPuzzle({ drawing }), about: { title } });
const bar = (length, title?) => drawn('#'.repeat(length), title);

function toServices(db) {
  const clock = { now: NOW };
  return { db, clock, jobs: new JobService(threads, 10_000), now: () => clock.now };
}

const newServices = async () => toServices(await (await freshStore())());

/** Makes the puzzle today's daily in the server "g", and leaves one more offer waiting there. */
async function makeDaily(services, puzzle) {
  must(await offerPuzzle(services, member('maker'), puzzle));
  const [{ id }] = await listOffers(services.db, 'g');
  must(await queueOfferNext(services, 'g', id));
  must(await offerPuzzle(services, member('maker'), bar(9)));
  services.clock.now += DAY;
  return getCurrentDaily(services.db, 'g', services.now());
}

test('an offer needs a server, one solution and a size that fits', async () => {
  const services = await newServices();
  for (const [player, puzzle, refusal] of [
    [member('a', null), bar(3), 'belongs to a server'],
    [member('a'), drawn('#./.#'), 'has several'],
    [member('a'), withGivenCells(bar(3), [{ cell: 0, value: 0 }]), 'has none'],
    [member('a'), drawn('../..'), 'one filled cell'],
    [member('a'), bar(51), 'at most 50×50'],
  ]) {
    expect(t((await offerPuzzle(services, player, puzzle)).error)).toContain(refusal);
  }
  expect(await contentsOf(services.db)).toMatchObject({ offers: [], puzzles: [] });
});

test('the same puzzle is one offer, and offers made at once stay within the limits', async () => {
  const services = await newServices();
  const offer = (userId, puzzle) => offerPuzzle(services, member(userId), puzzle);
  await Promise.all([offer('a', bar(1, 'Old')), offer('a', bar(1, 'Old'))]);
  expect(t(must(await offer('a', bar(1, 'New\0name'))))).toContain('changed its title');
  expect(t((await offer('b', bar(1))).error)).toContain('Someone else');
  expect(await listOffers(services.db, 'g')).toMatchObject([{ title: 'New name', user_id: 'a' }]);

  for (let n = 2; n <= 24; n++) must(await offer(`${n}`, bar(n)));
  await Promise.all([25, 26, 27].map((n) => offer('c', bar(n))));
  await offer('d', bar(28));
  expect(t((await offer('e', bar(29))).error)).toContain('server already has 25');
  expect(await listOffers(services.db, 'g')).toHaveLength(25);
});

test('offers through two connections at once fill the limits exactly', async () => {
  const open = await freshStore();
  const both = [toServices(await open()), toServices(await open())];
  const jobs = { solve: async ({ puzzle }) => solvePuzzle(puzzle) };
  const offerAll = async (from, to, userOf) => {
    const results = await Promise.all(
      range(to - from).map((i) =>
        offerPuzzle({ ...both[i % 2], jobs }, member(userOf(i)), bar(from + i)),
      ),
    );
    return results.filter(({ ok }) => ok).length;
  };
  expect([await offerAll(1, 11, () => 'a'), await offerAll(11, 51, String)]).toEqual([3, 22]);
  expect(await listOffers(both[0].db, 'g')).toHaveLength(25);
});

test('two admins at once get different days, and two processes make one daily', async () => {
  const open = await freshStore();
  const both = [toServices(await open()), toServices(await open())];
  for (const n of [1, 2, 3]) await offerPuzzle(both[0], member('a'), bar(n));
  const ids = (await listOffers(both[0].db, 'g')).map(({ id }) => id);
  const days = await Promise.all(both.map((services, i) => queueOfferNext(services, 'g', ids[i])));
  expect(days.map(must).sort()).toEqual(['2027-03-02', '2027-03-03']);
  const same = await Promise.all(both.map((services) => queueOfferNext(services, 'g', ids[2])));
  expect(same.map(({ ok }) => ok).sort()).toEqual([false, true]);

  const [a, b] = await Promise.all(both.map(({ db }) => getCurrentDaily(db, 'g', NOW + DAY)));
  expect([a.maker_id, a]).toEqual(['a', b]);
  expect(await listOffers(both[0].db, 'g')).toHaveLength(2);
});

test('a daily has the offer’s colours, background and given cells, and survives a transfer', async () => {
  const services = toServices(await openStore());
  const { about, ...puzzle } = withGivenCells(drawn('r.bb/.rbb r#d92b2b b#2563d9 .#cfd8e3'), [
    { cell: 0, value: 1 },
  ]);
  const daily = await makeDaily(services, puzzle);
  expect(unpackPuzzle(daily)).toEqual(puzzle);

  const { db } = await newServices();
  must(await copyStore(services.db, db));
  expect(await contentsOf(db)).toEqual(await contentsOf(services.db));
  await services.db.destroy();
});

test('a solve is in its server’s calendar only, and its title collects no album picture', async () => {
  const services = await newServices();
  await makeDaily(services, bar(3, 'Cat'));
  const saved = must(await findOrStartDailyGame(services, member('a')));
  const end = { won: true, at: services.now() };
  await collectPicture(services.db, { ...saved, game: { ...saved.game, end } });
  expect((await loadCollectedPictures(services.db, 'a')).has('Cat')).toBe(false);

  services.clock.now += DAY;
  const pictureIn = async (guildId) =>
    (await loadDailyCalendar(services, member('a', guildId))).days[1].picture;
  expect([t((await pictureIn('g')).title), await pictureIn('h')]).toEqual(['Cat', undefined]);
  // The catalogue has a Cat too, but a member's title is never translated.
  expect(await withLanguage('en-XA', async () => t((await pictureIn('g')).title))).toBe('Cat');
});

test('offers go with their maker, with their server, and after 90 days', async () => {
  const [forgotten, departed, expired] = await Promise.all([1, 2, 3].map(newServices));
  for (const services of [forgotten, departed, expired]) await makeDaily(services, bar(3));

  await deleteUserData(forgotten.db, 'maker');
  expect(JSON.stringify(await contentsOf(forgotten.db))).not.toContain('"maker\\');
  expect((await contentsOf(forgotten.db)).dailies).toHaveLength(1);

  await saveGuildDeparture(departed.db, 'g', NOW);
  await deleteExpiredData(departed.db, NOW + 30 * DAY);
  expect(await contentsOf(departed.db)).toMatchObject({ offers: [], dailies: [] });

  for (const [early, count] of [
    [1, 1],
    [0, 0],
  ]) {
    await deleteExpiredData(expired.db, NOW + 90 * DAY - early);
    expect(await listOffers(expired.db, 'g')).toHaveLength(count);
  }
});
