import { LRUCache } from 'lru-cache';
import { pictureOf } from '../../src/daily/catalogue.ts';
import { dailyName } from '../../src/daily/share.ts';
import { button, type Row, row } from '../../src/discord/components.ts';
import { customId } from '../../src/discord/custom-id.ts';
import { aside, bold, lines } from '../../src/discord/markdown.ts';
import type { Message, Picture } from '../../src/discord/message.ts';
import { puzzleFrom } from '../../src/puzzle/grid.ts';
import { sizeOf } from '../../src/puzzle/puzzle.ts';
import { count } from '../../src/puzzle/words.ts';
import type { Daily } from '../../src/store/dailies.ts';
import type { App } from '../app.ts';
import { cluesInWords } from '../posted/alt-text.ts';
import { checkButton, hintButton, playButton } from '../posted/buttons.ts';

/** Every server on a track posts the same pictures, so each is drawn once. */
const drawings = new LRUCache<string, Promise<Uint8Array>>({ max: 64 });

export async function dailyPicture(
  { jobs }: Pick<App, 'jobs'>,
  daily: Daily,
  solved: boolean,
): Promise<Picture> {
  const picture = pictureOf(daily);
  const puzzle = puzzleFrom(picture);
  const key = `${solved} ${daily.drawing}`;
  const png = drawings.get(key) ?? jobs.run('draw', { puzzle, grids: solved ? [picture] : [] });
  drawings.set(key, png);
  png.catch(() => drawings.delete(key));
  return {
    png: await png,
    description: solved ? `The solved puzzle: ${daily.title}.` : cluesInWords(puzzle),
  };
}

/** This id also tells a day's post from any other message. */
export const solversId = (day: string): string => customId('solvers', day);

export function dailyRows(daily: Daily, solvers?: number): Row[] {
  const id = daily.puzzle_id;
  const tally =
    solvers === undefined
      ? []
      : [{ ...button(count(solvers, 'solver'), solversId(daily.day)), disabled: true }];
  return [row(playButton(id), checkButton(id), hintButton(id), ...tally)];
}

export async function dailyMessage(
  app: Pick<App, 'jobs'>,
  daily: Daily,
  solvers?: number,
): Promise<Message> {
  const facts = `${sizeOf(puzzleFrom(pictureOf(daily)))} · ${daily.difficulty} · id ${daily.puzzle_id}`;
  return {
    text: lines(bold(dailyName(daily)), aside(facts)),
    picture: await dailyPicture(app, daily, false),
    rows: dailyRows(daily, solvers),
  };
}
