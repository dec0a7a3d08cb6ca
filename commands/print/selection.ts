import type { ChatInputCommandInteraction } from 'discord.js';
import { loadAlbums } from '../../src/catalogue/albums.ts';
import {
  listAlbumCandidates,
  toPrintCandidate,
  toStoredCandidate,
} from '../../src/catalogue/printing.ts';
import { toDailyNumber } from '../../src/daily/calendar.ts';
import { DAYS_IN_WEEK, listPastWeek } from '../../src/daily/past-week.ts';
import type { PuzzleSource } from '../../src/formats/reading.ts';
import { type Message, msg } from '../../src/i18n/message.ts';
import { checkPuzzleCount, PRINT_LIMITS } from '../../src/render/print/limits.ts';
import {
  labelNote,
  labelPuzzle,
  labelReadings,
  type PrintCandidate,
  type UnlabelledCandidate,
} from '../../src/render/print/verdict.ts';
import {
  findPuzzle,
  findTitleAndArt,
  listLatestPuzzleIds,
  parsePuzzleId,
} from '../../src/store/puzzles.ts';
import { collectResults, fail, ok, type Result } from '../../src/util/result.ts';
import type { CommandContext } from '../command.ts';
import { type ClueInput, getClueOptions, isClueInputEmpty } from '../input/clues.ts';
import { downloadUpload } from '../input/upload.ts';
import { runWithQueueStatus } from '../progress/progress.ts';

/** Works out which puzzles the command's options ask for. */

export interface PrintSelection {
  /** The file's name, without its extension. */
  readonly name: string;
  /** At least one. */
  readonly candidates: readonly PrintCandidate[];
  readonly note?: Message;
}

export async function readPrintSelection(
  context: CommandContext<ChatInputCommandInteraction>,
): Promise<Result<PrintSelection>> {
  const { options } = context.interaction;
  const input = getClueOptions(context.interaction);
  const [album, week] = [options.getString('album'), options.getInteger('week')];
  const sources = [
    `${input.rows}${input.columns}`.trim(),
    input.puzzle.trim(),
    input.file,
    album,
    week,
  ];
  if (sources.filter(Boolean).length > 1) {
    return fail(
      msg('Choose one thing to print: rows and columns, a puzzle, a file, an album or a week.'),
    );
  }
  if (album) return selectAlbum(album);
  if (week) return selectWeek(context, week);
  const readings = await readPuzzles(context, input);
  if (!readings.ok) return readings;
  const name = readings.value.length > 1 ? 'nonograms' : 'nonogram';
  return ok({ name, candidates: labelReadings(readings.value) });
}

function selectAlbum(albumId: string): Result<PrintSelection> {
  const album = loadAlbums().find(({ id }) => id === albumId);
  return album
    ? ok({ name: `nonograms-${album.id}`, candidates: listAlbumCandidates(album) })
    : fail(msg('I do not have that album any more.'));
}

async function selectWeek(
  { interaction, app }: CommandContext,
  week: number,
): Promise<Result<PrintSelection>> {
  const dailies = await listPastWeek(app, interaction.guildId, week);
  if (dailies.length === 0) {
    return fail(msg('There were no dailies in that week: none was posted or asked for.'));
  }
  const missing = DAYS_IN_WEEK - dailies.length;
  return ok({
    name: `dailies-${dailies[0].day}`,
    candidates: dailies.map((daily) =>
      toPrintCandidate(
        daily,
        // Translators: The heading of a printed daily. {date} looks like 2025-03-31.
        msg('Daily #{number} ({date})', { number: toDailyNumber(daily.day), date: daily.day }),
      ),
    ),
    note:
      missing > 0
        ? msg(
            '{count, plural, one {{count} day} other {{count} days}} of that week had no daily.',
            { count: missing },
          )
        : undefined,
  });
}

/** Every puzzle in the input, or the channel's latest puzzle if the input is empty. */
async function readPuzzles(
  context: CommandContext,
  input: ClueInput,
): Promise<Result<UnlabelledCandidate[]>> {
  const { interaction, app } = context;
  const { rows, columns, puzzle, file } = input;
  if (isClueInputEmpty(input)) {
    const [id] = await listLatestPuzzleIds(
      app.db,
      interaction.channelId ?? '',
      interaction.user.id,
    );
    return id
      ? loadPuzzles(context, [id])
      : fail(
          // Translators: The words in quotation marks are options' names, which stay in English.
          msg(
            'No puzzle has been posted here yet. Choose an “album” or a “week”, attach a “file”, or give clues or ids as “puzzle”.',
          ),
        );
  }
  const ids = parsePuzzleIds(puzzle);
  if (ids) return loadPuzzles(context, ids);

  let source: PuzzleSource = puzzle.trim() === '' ? { rows, columns } : { text: puzzle };
  if (file) {
    const bytes = await downloadUpload(context, file, true);
    if (!bytes.ok) return bytes;
    source = { bytes: bytes.value, name: file.name };
  }
  const { readings, count } = await runWithQueueStatus(context, (hooks) =>
    app.jobs.read(source, { most: PRINT_LIMITS.puzzles, isForPrint: true }, hooks),
  );
  const numbered = readings.map((reading, i) =>
    reading.ok || count === 1 ? reading : fail(labelNote(labelPuzzle(i), reading.error)),
  );
  return checkPuzzleCount(count) ?? collectResults(numbered);
}

/** The ids in a text, if it holds nothing else. Spaces or commas separate them. */
function parsePuzzleIds(text: string): string[] | undefined {
  const words = text.split(/[\s,;]+/).filter((word) => word !== '' && word.toLowerCase() !== 'id');
  const ids = words.flatMap((word) => parsePuzzleId(word) ?? []);
  return ids.length > 0 && ids.length === words.length ? ids : undefined;
}

async function loadPuzzles(
  { app }: CommandContext,
  ids: readonly string[],
): Promise<Result<UnlabelledCandidate[]>> {
  const failure = checkPuzzleCount(ids.length);
  if (failure) return failure;
  const readings: UnlabelledCandidate[] = [];
  for (const id of ids) {
    const puzzle = await findPuzzle(app.db, id);
    if (!puzzle) return fail(msg('I have no puzzle with the id {id}.', { id }));
    readings.push(toStoredCandidate(puzzle, (await findTitleAndArt(app.db, id))?.title));
  }
  return ok(readings);
}
