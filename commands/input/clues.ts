import {
  type APIApplicationCommandBasicOption,
  ApplicationCommandOptionType,
  type ChatInputCommandInteraction,
  type ModalSubmitInteraction,
} from 'discord.js';
import { getModalAttachment, getModalText, type ModalTextField } from '../../src/discord/modal.ts';
import { applyGivenGrid } from '../../src/formats/given-cells.ts';
import { parseSource } from '../../src/formats/parse.ts';
import type { PuzzleReading, PuzzleSource } from '../../src/formats/reading.ts';
import { isAmbiguousReading } from '../../src/formats/reading.ts';
import { msg } from '../../src/i18n/message.ts';
import { t } from '../../src/i18n/translate.ts';
import { findPuzzle, parsePuzzleId } from '../../src/store/puzzles.ts';
import { fail, ok, type Result } from '../../src/util/result.ts';
import type { CommandContext } from '../command.ts';
import { runWithQueueStatus } from '../progress/progress.ts';
import { downloadUpload, type UploadedFile } from './upload.ts';

/**
 * The command options and form fields through which a user gives a puzzle, and how they are read.
 */

/** Clues as they were typed, with an empty string for each part left out. */
export interface TypedClues {
  readonly rows: string;
  readonly columns: string;
  readonly puzzle: string;
}

export interface ClueInput extends TypedClues {
  readonly file?: UploadedFile;
  /** A grid of given cells, for clues that came in any of the other ways. */
  readonly given?: string;
}

const { String: TEXT, Attachment: FILE } = ApplicationCommandOptionType;

export const buildFileOption = (): APIApplicationCommandBasicOption => ({
  type: FILE,
  name: 'file',
  description: t('Or a screenshot, a photo or a puzzle file'),
});

export const buildClueOptions = (): APIApplicationCommandBasicOption[] => [
  { type: TEXT, name: 'rows', description: t('Row clues from the top, such as: 3 3, 4 4, 2 4 2') },
  {
    type: TEXT,
    name: 'columns',
    description: t('Column clues from the left, such as: 10, 2 2, 2 3'),
  },
  {
    type: TEXT,
    name: 'puzzle',
    description: t('Or the whole puzzle as one text, or a posted puzzle’s id'),
  },
  buildFileOption(),
];

export function getClueOptions({ options }: ChatInputCommandInteraction): ClueInput {
  const text = (name: string): string => options.getString(name) ?? '';
  return {
    rows: text('rows'),
    columns: text('columns'),
    puzzle: text('puzzle'),
    file: options.getAttachment('file') ?? undefined,
    given: text('given'),
  };
}

export function getClueFormValues(interaction: ModalSubmitInteraction): ClueInput {
  const text = (id: string): string => getModalText(interaction, id);
  return {
    rows: text('rows'),
    columns: text('columns'),
    puzzle: text('puzzle'),
    file: getModalAttachment(interaction),
    given: text('given'),
  };
}

export function buildClueFields({ rows, columns, puzzle }: TypedClues): ModalTextField[] {
  return [
    { id: 'rows', label: t('Rows, one per line'), placeholder: '1 1\n5\n3', value: rows },
    {
      id: 'columns',
      label: t('Columns, one per line'),
      placeholder: '1\n3\n2\n3\n1',
      value: columns,
    },
    {
      id: 'puzzle',
      label: t('Or paste the whole puzzle'),
      // Translators: People type these two labels. They are understood in your language too.
      placeholder: t('rows: … columns: …'),
      value: puzzle,
    },
  ];
}

export const isClueInputEmpty = ({ rows, columns, puzzle, file }: ClueInput): boolean =>
  !file && `${rows}${columns}${puzzle}`.trim() === '';

/**
 * Reads the puzzle from the input. Simple typed clues are parsed before anything is sent, so that
 * an error can be the first response. For anything slower, the reply is deferred first.
 */
export async function readClueInput(
  context: CommandContext,
  input: ClueInput,
  isPrivate: boolean,
): Promise<Result<PuzzleReading>> {
  const reading = await readCluesWithoutGiven(context, input, isPrivate);
  if (!reading.ok || !input.given?.trim()) return reading;
  const given = applyGivenGrid(reading, input.given);
  if (!given.ok || !isAmbiguousReading(given.value)) return given;
  await context.reply.defer(isPrivate);
  return context.app.jobs.run('give', { reading: reading.value, drawn: input.given });
}

async function readCluesWithoutGiven(
  context: CommandContext,
  input: ClueInput,
  isPrivate: boolean,
): Promise<Result<PuzzleReading>> {
  const { rows, columns, puzzle, file } = input;
  const sourceCount = [`${rows}${columns}`.trim(), puzzle.trim(), file].filter(Boolean).length;
  if (sourceCount > 1) {
    return fail(msg('Give the clues in one way only: rows and columns, one text, or a file.'));
  }

  const id = parsePuzzleId(puzzle);
  if (id) {
    const posted = await findPuzzle(context.app.db, id);
    return posted
      ? ok({ puzzle: posted, notes: [] })
      : fail(msg('I have no puzzle with the id {id}.', { id }));
  }

  let source: PuzzleSource = puzzle.trim() === '' ? { rows, columns } : { text: puzzle };
  if (file) {
    const bytes = await downloadUpload(context, file, isPrivate);
    if (!bytes.ok) return bytes;
    source = { bytes: bytes.value, name: file.name };
  } else {
    const [reading, ...others] = parseSource(source);
    if (!reading.ok || (!isAmbiguousReading(reading.value) && others.length === 0)) return reading;
    await context.reply.defer(isPrivate);
  }

  const { readings, count } = await runWithQueueStatus(context, (hooks) =>
    context.app.jobs.read(source, { most: 1 }, hooks),
  );
  const [first] = readings;
  if (!first.ok || count === 1) return first;
  // Translators: “That” is a file or a text.
  const note = msg(
    'That holds {count, plural, one {{count} puzzle} other {{count} puzzles}}, and I took the first.',
    { count },
  );
  return ok({ ...first.value, notes: [...first.value.notes, note] });
}
