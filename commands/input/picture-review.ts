import {
  ButtonStyle,
  type MessageComponentInteraction,
  type ModalSubmitInteraction,
} from 'discord.js';
import { buildActionRow, buildButton, type CustomIdButton } from '../../src/discord/components.ts';
import { buildCustomId } from '../../src/discord/custom-id.ts';
import { escapeMarkdown, formatBold, joinLines } from '../../src/discord/markdown.ts';
import { buildModal, type ModalDefinition } from '../../src/discord/modal.ts';
import type { CustomIdHandlers } from '../../src/discord/routes.ts';
import { formatGivenCells } from '../../src/formats/given-cells.ts';
import type { GridReading } from '../../src/formats/grid-reading.ts';
import type { PictureFindings } from '../../src/formats/reading.ts';
import { describeDoubtfulLines, formatCluesByAxis } from '../../src/formats/reading-text.ts';
import { formatPalette } from '../../src/formats/typed/inline-palette.ts';
import { BLANK, createGrid, UNKNOWN } from '../../src/puzzle/grid.ts';
import { AXES, getAxisClues } from '../../src/puzzle/line.ts';
import { formatClue, formatPuzzleSize, type Puzzle } from '../../src/puzzle/puzzle.ts';
import { buildReadingScene } from '../../src/render/scene-builders.ts';
import { findDraft, saveDraft } from '../../src/store/drafts.ts';
import { truncate } from '../../src/util/text.ts';
import type { AppServices } from '../app.ts';
import type { CommandContext, CustomIdHandler } from '../command.ts';
import { formatPuzzleAltText } from '../posted/alt-text.ts';
import { postOnce } from '../posted/post-once.ts';
import { buildClueFields, getClueFormValues, readClueInput, type TypedClues } from './clues.ts';
import { type ReadingSummary, summariseRemarks } from './reading-summary.ts';
import { refuseWithFormButton } from './reopen-form.ts';

/** A puzzle from a picture, with the marks that were on it. */
export interface PuzzleWithMarks {
  readonly puzzle: Puzzle;
  readonly marks: GridReading;
}

interface ReviewDraft<Options> extends PuzzleWithMarks {
  /** The command's other options. */
  readonly wish: Options;
}

const EDIT_LABEL = 'Edit the clues';
const DRAFT_EXPIRED = 'I keep a picture’s clues for a day. Please send it again.';
/**
 * The limit for the row clues and for the column clues, so that both fit in a message with its
 * verdict. The picture shows them in full.
 */
const MAX_CLUE_TEXT_LENGTH = 550;

/**
 * The step between reading a picture and running a command on its puzzle. A confident reading goes
 * straight to `proceed`. A doubtful one waits for the user to confirm or edit it. `Options` holds
 * the command's other options, and is stored as JSON.
 */
export class PictureReview<Options extends { readonly isPrivate: boolean }> {
  readonly components: CustomIdHandlers<AppServices, MessageComponentInteraction>;
  readonly forms: CustomIdHandlers<AppServices, ModalSubmitInteraction>;

  constructor(
    private readonly command: string,
    private readonly proceed: (
      context: CommandContext,
      reading: PuzzleWithMarks,
      options: Options,
      summary?: ReadingSummary,
    ) => Promise<void>,
  ) {
    this.components = {
      [`${command}-confirm`]: this.withDraft((context, draft) => {
        const run = (): Promise<void> => proceed(context, draft, draft.wish);
        return draft.wish.isPrivate ? run() : postOnce(context, run);
      }),
      [`${command}-edit`]: this.withDraft(({ reply }, { puzzle }, key) =>
        reply.showModal(this.buildEditForm(key, toTypedClues(puzzle))),
      ),
    };
    this.forms = {
      [`${command}-edited`]: this.withDraft((context, draft, key) =>
        this.applyEdits(context, draft, key),
      ),
    };
  }

  async begin(
    context: CommandContext,
    puzzle: Puzzle,
    picture: PictureFindings,
    options: Options,
  ): Promise<void> {
    const { interaction, reply, app } = context;
    const { doubts, doubtfulMarks } = picture;
    const marks: GridReading = { ...picture.marks, doubtfulMarks };
    const remarks = summariseRemarks(picture);
    const saving = saveDraft(
      app.db,
      interaction.user.id,
      { puzzle, marks, wish: options } satisfies ReviewDraft<Options>,
      app.now(),
    );
    const clueLines = formatCluesByAxis(puzzle).map((side) =>
      escapeMarkdown(truncate(side, MAX_CLUE_TEXT_LENGTH)),
    );
    const editButton = (key: string): CustomIdButton =>
      buildButton(EDIT_LABEL, buildCustomId(`${this.command}-edit`, key));
    if (doubts.length === 0) {
      // A confident reading can still be answered when the store is down.
      const key = await app.background.run('Could not keep a reading', saving);
      const text = joinLines(remarks?.text, 'Read from your picture:', ...clueLines);
      return this.proceed(
        context,
        { puzzle, marks },
        options,
        key ? { text, button: editButton(key) } : remarks,
      );
    }

    const key = await saving;
    const png = await app.jobs.run('draw', buildReadingScene(puzzle, { marks, doubts }));
    const confirm = buildButton(
      'They are right',
      buildCustomId(`${this.command}-confirm`, key),
      ButtonStyle.Primary,
    );
    return reply.showEphemeral({
      text: joinLines(
        formatBold('Are these the clues?'),
        escapeMarkdown(describeDoubtfulLines(puzzle, doubts)),
        remarks?.text,
        ...clueLines,
      ),
      picture: { png, description: formatPuzzleAltText(puzzle) },
      rows: [buildActionRow(confirm, editButton(key))],
    });
  }

  private buildEditForm(key: string, clues: TypedClues): ModalDefinition {
    return buildModal(
      buildCustomId(`${this.command}-edited`, key),
      'The clues in your picture',
      buildClueFields(clues).slice(0, 2),
    );
  }

  private async applyEdits(
    context: CommandContext<ModalSubmitInteraction>,
    draft: ReviewDraft<Options>,
    key: string,
  ): Promise<void> {
    const input = getClueFormValues(context.interaction);
    const reading = await readClueInput(context, input, draft.wish.isPrivate);
    if (!reading.ok)
      return refuseWithFormButton(
        context,
        reading.error,
        EDIT_LABEL,
        this.buildEditForm(key, input),
      );
    const { puzzle } = reading.value;
    return this.proceed(context, { puzzle, marks: carryOverMarks(draft, puzzle) }, draft.wish);
  }

  private withDraft<Kind extends CommandContext['interaction']>(
    handler: (
      context: CommandContext<Kind>,
      draft: ReviewDraft<Options>,
      key: string,
    ) => Promise<void>,
  ): CustomIdHandler<Kind> {
    return async (context, key) => {
      const { interaction, reply, app } = context;
      const draft = await findDraft<ReviewDraft<Options>>(app.db, key, app.now());
      if (!draft) return reply.refuse(DRAFT_EXPIRED);
      if (draft.userId !== interaction.user.id) {
        return reply.refuse('That is someone else’s picture.');
      }
      return handler(context, draft.content, key);
    };
  }
}

function toTypedClues(puzzle: Puzzle): TypedClues {
  const [rows, columns] = AXES.map((axis) =>
    getAxisClues(puzzle, axis)
      .map((clue) => formatClue(clue, puzzle.colours))
      .join('\n'),
  );
  return {
    rows,
    columns: joinLines(columns, formatPalette(puzzle), formatGivenCells(puzzle)),
    puzzle: '',
  };
}

/**
 * Keeps the marks if the edited clues are of the same size. Colours are matched by their letters.
 */
function carryOverMarks({ puzzle: old, marks }: PuzzleWithMarks, puzzle: Puzzle): GridReading {
  if (formatPuzzleSize(old) !== formatPuzzleSize(puzzle)) return createGrid(puzzle);
  const grid = createGrid(puzzle, (cell) => {
    const value = marks.cells[cell];
    if (value <= BLANK) return value;
    return (
      puzzle.colours.findIndex(({ letter }) => letter === old.colours[value - 1].letter) + 1 ||
      UNKNOWN
    );
  });
  return { ...grid, doubtfulMarks: marks.doubtfulMarks };
}
