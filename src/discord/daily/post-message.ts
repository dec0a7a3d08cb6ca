import { LRUCache } from 'lru-cache';
import { numberOf } from '../../daily/calendar.ts';
import { pictureOf } from '../../daily/catalogue.ts';
import { puzzleFrom } from '../../puzzle/grid.ts';
import { sizeOf } from '../../puzzle/puzzle.ts';
import { count } from '../../puzzle/words.ts';
import type { Daily } from '../../store/dailies.ts';
import type { App } from '../app.ts';
import { button, type Row, row } from '../components.ts';
import { customId } from '../feature.ts';
import { aside, bold, lines } from '../markdown.ts';
import type { Message, Picture } from '../message.ts';
import { cluesInWords } from '../message.ts';
import { checkButton, hintButton, playButton } from '../posted.ts';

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
  const png = drawings.get(key) ?? jobs.chore('draw', { puzzle, grids: solved ? [picture] : [] });
  drawings.set(key, png);
  png.catch(() => drawings.delete(key));
  return {
    png: await png,
    description: solved ? `The solved puzzle: ${daily.title}.` : cluesInWords(puzzle),
  };
}

export const dailyName = ({ day }: Pick<Daily, 'day'>): string =>
  `Daily nonogram #${numberOf(day)}`;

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
