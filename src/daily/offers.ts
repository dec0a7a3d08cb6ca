import { randomUUID } from 'node:crypto';
import { unpackPuzzle } from '../catalogue/catalogue.ts';
import { type Message, msg } from '../i18n/message.ts';
import { packPixelArt } from '../puzzle/pixel-art.ts';
import { countFilledCells, formatPuzzleSize, longerSideOf, type Puzzle } from '../puzzle/puzzle.ts';
import type { Player } from '../services/player.ts';
import type { Services } from '../services/services.ts';
import { listDailiesByPuzzle } from '../store/dailies.ts';
import {
  type DailyOffer,
  listOffers,
  saveOfferIfAllowed,
  updateOfferIfUnchanged,
} from '../store/offers.ts';
import { computeFingerprint, findPuzzleId } from '../store/puzzles.ts';
import { findSchedule } from '../store/schedules.ts';
import { type Failure, fail, ok, type Result } from '../util/result.ts';
import { toSafeLine } from '../util/text.ts';
import { computeOfferExpiry, OFFER_LIMITS } from './offer-limits.ts';
import { loadOfferQueue } from './offer-queue.ts';

/** Takes a member's puzzle as an offer for their server's daily. */

const OFFERED = msg(
  'Your puzzle is offered as a daily. Only this server’s admins can see it until its day. If they queue it, it will carry your name, and you will be unranked that day with your streak kept. Use /nonogram offers to see where it stands, or to withdraw it.',
);
const OFFERED_WITHOUT_SCHEDULE = msg(
  'Your puzzle is offered as a daily, but this server has no daily post set up yet. Ask an admin to use /nonogram-admin daily set, and then /nonogram-admin daily offers.',
);
const ALREADY_OFFERED = msg(
  'You have already offered this puzzle, and it is waiting for an admin.',
);

export const OFFER_NEEDS_SERVER = msg(
  'A daily belongs to a server. Make your puzzle in the server that you want to offer it to.',
);

export const describeOversizeOffer = (puzzle: Puzzle, maxSide: number): Message =>
  // Translators: {size} is like 60×40.
  msg(
    'A daily can be at most {maxSide}×{maxSide}, and this puzzle is {size}. Make it smaller, and offer it again.',
    { maxSide, size: formatPuzzleSize(puzzle) },
  );

/** Both the value and the error are a message for the maker, in plain text. */
export async function offerPuzzle(
  services: Services,
  player: Player,
  puzzle: Puzzle,
): Promise<Result<Message>> {
  const { db, now } = services;
  const { userId, guildId } = player;
  if (!guildId) return fail(OFFER_NEEDS_SERVER);
  const packed = await packOffer(services, player, puzzle);
  if (!packed.ok) return packed;

  const offered = unpackPuzzle(packed.value);
  const puzzleId = await findPuzzleId(db, offered);
  if (puzzleId && (await listDailiesByPuzzle(db, puzzleId, guildId)).length > 0) {
    return fail(msg('That puzzle has already been a daily.'));
  }
  const offer: DailyOffer = {
    ...packed.value,
    id: randomUUID(),
    guild_id: guildId,
    user_id: userId,
    fingerprint: computeFingerprint(offered),
    title: toSafeLine(puzzle.about?.title ?? '', OFFER_LIMITS.titleLength),
    day: null,
    offered_at: now(),
    expires_at: computeOfferExpiry(now()),
  };
  if (!(await saveOfferIfAllowed(db, offer, OFFER_LIMITS)))
    return answerUnsavedOffer(services, offer);
  return ok((await findSchedule(db, guildId))?.due_at == null ? OFFERED_WITHOUT_SCHEDULE : OFFERED);
}

/** Checks that the puzzle is fit to be a daily, and packs it with its solution. */
async function packOffer(
  { jobs }: Services,
  player: Player,
  { about: _, ...puzzle }: Puzzle,
): Promise<Result<Pick<DailyOffer, 'drawing' | 'given' | 'difficulty'>>> {
  if (longerSideOf(puzzle) > OFFER_LIMITS.side) {
    return fail(describeOversizeOffer(puzzle, OFFER_LIMITS.side));
  }
  if (countFilledCells(puzzle.rows) === 0)
    return fail(msg('A daily needs at least one filled cell.'));
  const { status, solutions, difficulty } = await jobs.solve(
    { puzzle, method: 'auto', first: false },
    player,
  );
  if (status === 'none')
    return fail(msg('A daily must have one solution, and this puzzle has none.'));
  if (status === 'multiple') {
    return fail(
      msg(
        'A daily must have one solution, and this puzzle has several. Change a few cells, or give some at the start.',
      ),
    );
  }
  if (status !== 'unique') {
    return fail(
      msg(
        'A daily must have one solution, and I ran out of time while checking this puzzle. Make it easier, and offer it again.',
      ),
    );
  }
  const { colours, background, given } = puzzle;
  return ok({
    drawing: packPixelArt({ grid: solutions[0], colours, background }),
    given: given?.length ? JSON.stringify(given) : null,
    difficulty: difficulty ?? 'hard',
  });
}

function checkOfferLimits(others: readonly DailyOffer[], userId: string): Failure | undefined {
  const { perMaker, perServer } = OFFER_LIMITS;
  if (others.filter(({ user_id }) => user_id === userId).length >= perMaker) {
    return fail(
      msg(
        'You already have {count, plural, one {{count} puzzle} other {{count} puzzles}} on offer in this server, which is the limit. Offer this one again when one of them has had its day or been declined, or withdraw one with /nonogram offers.',
        { count: perMaker },
      ),
    );
  }
  if (others.length >= perServer) {
    return fail(
      msg(
        'This server already has {count, plural, one {{count} puzzle} other {{count} puzzles}} on offer, which is the limit. Offer this one again when one of them has had its day or been declined.',
        { count: perServer },
      ),
    );
  }
  return undefined;
}

async function answerUnsavedOffer(services: Services, offer: DailyOffer): Promise<Result<Message>> {
  const others = await listOffers(services.db, offer.guild_id);
  const earlier = others.find(({ fingerprint }) => fingerprint === offer.fingerprint);
  if (earlier) return repeatOffer(services, offer, earlier);
  const refusal = checkOfferLimits(others, offer.user_id);
  return refusal ?? fail(msg('I could not save your offer. Please try again.'));
}

/** Offering a puzzle again can change its title, until an admin has queued it. */
async function repeatOffer(
  services: Services,
  { guild_id: guildId, user_id: userId, title }: DailyOffer,
  earlier: DailyOffer,
): Promise<Result<Message>> {
  if (earlier.user_id !== userId) return fail(msg('Someone else has already offered that puzzle.'));
  const { offers } = await loadOfferQueue(services, guildId);
  const day = offers.find(({ offer }) => offer.id === earlier.id)?.day;
  if (day) {
    // Translators: {date} is like 2027-03-01.
    return ok(
      msg('You have already offered this puzzle, and it is queued for {date}.', { date: day }),
    );
  }
  const isRenamed =
    title !== '' &&
    title !== earlier.title &&
    (await updateOfferIfUnchanged(services.db, earlier, { title }));
  return ok(
    isRenamed
      ? msg('You have already offered this puzzle, so I changed its title.')
      : ALREADY_OFFERED,
  );
}
