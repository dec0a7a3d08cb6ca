import { LRUCache } from 'lru-cache';
import { puzzleFor } from '../../src/catalogue/catalogue.ts';
import { addDays, type Day } from '../../src/daily/calendar.ts';
import { dailyName } from '../../src/daily/share.ts';
import { button, type Row, row } from '../../src/discord/components.ts';
import { customId } from '../../src/discord/custom-id.ts';
import { aside, bold, lines, mention } from '../../src/discord/markdown.ts';
import type { Message } from '../../src/discord/message.ts';
import { unpackPicture } from '../../src/puzzle/inked.ts';
import { isColoured, sizeOf } from '../../src/puzzle/puzzle.ts';
import { type Daily, findDaily } from '../../src/store/dailies.ts';
import { latestPosts } from '../../src/store/posts.ts';
import type { Schedule } from '../../src/store/schedules.ts';
import { solversOfDay, standingsIn } from '../../src/store/standings.ts';
import { formatList, pluralise } from '../../src/util/text.ts';
import type { App } from '../app.ts';
import { cluesInWords } from '../posted/alt-text.ts';
import { checkButton, hintButton, playButton } from '../posted/buttons.ts';
import { standingText } from './standings-text.ts';

/**
 * Builds the messages that show a daily: the scheduled post, and the reply to `/nonogram daily`.
 */

/** Every server on a track posts the same pictures, so each is drawn once. */
const pngCache = new LRUCache<string, Promise<Uint8Array>>({ max: 64 });

function drawCached(key: string, draw: () => Promise<Uint8Array>): Promise<Uint8Array> {
  const png = pngCache.get(key) ?? draw();
  pngCache.set(key, png);
  png.catch(() => pngCache.delete(key));
  return png;
}

/**
 * The custom id of the button that counts solvers. It also identifies a day's post in a channel.
 */
export const solversId = (day: string): string => customId('solvers', day);

export function dailyRows(daily: Daily, solvers?: number): Row[] {
  const id = daily.puzzle_id;
  const solverCount =
    solvers === undefined
      ? []
      : [{ ...button(pluralise(solvers, 'solver'), solversId(daily.day)), disabled: true }];
  return [row(playButton(id), checkButton(id), hintButton(id), ...solverCount)];
}

const RULES =
  'Press Play to be timed. An answer that you send counts as solved and for your streak, but has no time.';
const MAX_NAMED_SOLVERS = 30;
const PODIUM_SIZE = 3;

export async function dailyMessage(
  { jobs }: Pick<App, 'jobs'>,
  daily: Daily,
  { isPast, solvers }: { readonly isPast?: boolean; readonly solvers?: readonly string[] },
): Promise<Message> {
  const puzzle = puzzleFor(daily);
  const facts = [
    sizeOf(puzzle),
    isColoured(puzzle) && 'colour',
    daily.difficulty,
    `id ${daily.puzzle_id}`,
  ];
  return {
    text: lines(
      bold(dailyName(daily)),
      aside(facts.filter(Boolean).join(' · ')),
      aside(isPast ? `From ${daily.day}, and so unranked.` : RULES),
      solvers?.at(0) && `Solved by ${formatList(solvers.map(mention), MAX_NAMED_SOLVERS)}`,
    ),
    picture: {
      png: await drawCached(daily.drawing, () => jobs.run('draw', { puzzle, grids: [] })),
      description: cluesInWords(puzzle),
    },
    rows: dailyRows(daily, solvers?.length),
  };
}

/**
 * A server's daily post: the puzzle, who has solved it so far, and the previous daily's results.
 */
export async function postMessage(
  app: Pick<App, 'db' | 'jobs'>,
  { guild_id: guildId, role_id: roleId }: Pick<Schedule, 'guild_id' | 'role_id'>,
  daily: Daily,
): Promise<Message> {
  const message = await dailyMessage(app, daily, {
    solvers: await solversOfDay(app.db, guildId, daily.day),
  });
  return {
    ...message,
    stacked: true,
    text: lines(roleId ? `<@&${roleId}>` : false, message.text),
    postscript: await buildPreviousReveal(app, guildId, daily.day),
  };
}

async function buildPreviousReveal(
  { db, jobs }: Pick<App, 'db' | 'jobs'>,
  guildId: string,
  today: Day,
): Promise<Message['postscript']> {
  const [post] = await latestPosts(db, guildId, 1, today);
  const daily = post && (await findDaily(db, post.day, post.track));
  if (!daily) return undefined;
  const { day, title, drawing, art } = daily;
  const podium = await standingsIn(db, guildId, { from: day, to: day }, PODIUM_SIZE);
  const when = day === addDays(today, -1) ? 'Yesterday’s picture' : 'The last picture';
  const card = { picture: unpackPicture(art ?? drawing), title };
  return {
    text: lines(
      `${when}: ${bold(title)}`,
      ...podium.map((standing) => standingText(standing, true)),
    ),
    picture: {
      png: await drawCached(`${title} ${drawing}`, () => jobs.run('drawReward', card)),
      description: `The solved puzzle: ${title}.`,
    },
  };
}
