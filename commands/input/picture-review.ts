import {
  ButtonStyle,
  type MessageComponentInteraction,
  type ModalSubmitInteraction,
} from 'discord.js';
import { type Button, button, row } from '../../src/discord/components.ts';
import { customId } from '../../src/discord/custom-id.ts';
import { type Form, form } from '../../src/discord/form.ts';
import { bold, lines, plain } from '../../src/discord/markdown.ts';
import type { Message } from '../../src/discord/message.ts';
import type { Handlers } from '../../src/discord/routes.ts';
import { makeGiven } from '../../src/formats/given.ts';
import type { PictureFindings } from '../../src/formats/reading.ts';
import { cluesRead, doubtsText } from '../../src/formats/reading-words.ts';
import { makePalette } from '../../src/formats/typed/inks.ts';
import { BLANK, type Grid, gridFor, UNKNOWN } from '../../src/puzzle/grid.ts';
import { AXES, cluesAlong } from '../../src/puzzle/line.ts';
import { clueText, type Puzzle, sizeOf } from '../../src/puzzle/puzzle.ts';
import { readingScene } from '../../src/render/reading-scene.ts';
import { findDraft, saveDraft } from '../../src/store/drafts.ts';
import { truncate } from '../../src/util/text.ts';
import type { App } from '../app.ts';
import type { Call, Handler } from '../command.ts';
import { cluesInWords } from '../posted/alt-text.ts';
import { postOnce } from '../posted/once.ts';
import { clueFields, cluesFromForm, readClues, type TypedClues } from './clues.ts';
import { refuseWithForm } from './reopen-form.ts';

/** A puzzle from a picture, with the marks that were on it. */
export interface Pictured {
  readonly puzzle: Puzzle;
  readonly marks: Grid;
}

/** Added to a reply so that the user can see the clues that were read, and fix them. */
export interface Recap {
  readonly text: string;
  readonly button: Button;
}

interface ReviewDraft<Options> extends Pictured {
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
  readonly components: Handlers<App, MessageComponentInteraction>;
  readonly forms: Handlers<App, ModalSubmitInteraction>;

  constructor(
    private readonly command: string,
    private readonly proceed: (
      context: Call,
      reading: Pictured,
      options: Options,
      summary?: Recap,
    ) => Promise<void>,
  ) {
    this.components = {
      [`${command}-confirm`]: this.withDraft((context, draft) => {
        const run = (): Promise<void> => proceed(context, draft, draft.wish);
        return draft.wish.isPrivate ? run() : postOnce(context, run);
      }),
      [`${command}-edit`]: this.withDraft(({ reply }, { puzzle }, key) =>
        reply.open(this.buildEditForm(key, toTypedClues(puzzle))),
      ),
    };
    this.forms = {
      [`${command}-edited`]: this.withDraft((context, draft, key) =>
        this.applyEdits(context, draft, key),
      ),
    };
  }

  async begin(
    context: Call,
    puzzle: Puzzle,
    { marks, doubts }: PictureFindings,
    options: Options,
  ): Promise<void> {
    const { interaction, reply, app } = context;
    const saving = saveDraft(
      app.db,
      interaction.user.id,
      { puzzle, marks, wish: options } satisfies ReviewDraft<Options>,
      app.now(),
    );
    const clueLines = cluesRead(puzzle).map((side) => plain(truncate(side, MAX_CLUE_TEXT_LENGTH)));
    const editButton = (key: string): Button =>
      button(EDIT_LABEL, customId(`${this.command}-edit`, key));
    if (doubts.length === 0) {
      // A confident reading can still be answered when the store is down.
      const key = await app.background.run('Could not keep a reading', saving);
      const text = lines('Read from your picture:', ...clueLines);
      return this.proceed(
        context,
        { puzzle, marks },
        options,
        key ? { text, button: editButton(key) } : undefined,
      );
    }

    const key = await saving;
    const png = await app.jobs.run('draw', readingScene(puzzle, { marks, doubts }));
    const confirm = button(
      'They are right',
      customId(`${this.command}-confirm`, key),
      ButtonStyle.Primary,
    );
    return reply.showPrivately({
      text: lines(bold('Are these the clues?'), plain(doubtsText(puzzle, doubts)), ...clueLines),
      picture: { png, description: cluesInWords(puzzle) },
      rows: [row(confirm, editButton(key))],
    });
  }

  private buildEditForm(key: string, clues: TypedClues): Form {
    return form(
      customId(`${this.command}-edited`, key),
      'The clues in your picture',
      clueFields(clues).slice(0, 2),
    );
  }

  private async applyEdits(
    context: Call<ModalSubmitInteraction>,
    draft: ReviewDraft<Options>,
    key: string,
  ): Promise<void> {
    const input = cluesFromForm(context.interaction);
    const reading = await readClues(context, input, draft.wish.isPrivate);
    if (!reading.ok)
      return refuseWithForm(context, reading.error, EDIT_LABEL, this.buildEditForm(key, input));
    const { puzzle } = reading.value;
    return this.proceed(context, { puzzle, marks: carryOverMarks(draft, puzzle) }, draft.wish);
  }

  private withDraft<Kind extends Call['interaction']>(
    handler: (context: Call<Kind>, draft: ReviewDraft<Options>, key: string) => Promise<void>,
  ): Handler<Kind> {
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
    cluesAlong(puzzle, axis)
      .map((clue) => clueText(clue, puzzle.colours))
      .join('\n'),
  );
  return { rows, columns: lines(columns, makePalette(puzzle), makeGiven(puzzle)), puzzle: '' };
}

/**
 * Keeps the marks if the edited clues are of the same size. Colours are matched by their letters.
 */
function carryOverMarks({ puzzle: old, marks }: Pictured, puzzle: Puzzle): Grid {
  if (sizeOf(old) !== sizeOf(puzzle)) return gridFor(puzzle);
  return gridFor(puzzle, (cell) => {
    const value = marks.cells[cell];
    if (value <= BLANK) return value;
    return (
      puzzle.colours.findIndex(({ letter }) => letter === old.colours[value - 1].letter) + 1 ||
      UNKNOWN
    );
  });
}

/** Adds the clues that were read above the message's footer, and their Edit button in a new row. */
export function withRecap(message: Message, summary: Recap | undefined): Message {
  if (!summary) return message;
  const [body, footer] = message.text.split(/\n(?=-# [^\n]*$)/);
  return {
    ...message,
    text: lines(body, summary.text, footer),
    rows: [...(message.rows ?? []), row(summary.button)],
  };
}
