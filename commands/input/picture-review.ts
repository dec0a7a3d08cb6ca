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

/** What a reply adds so that the person can see the clues that were read, and mend them. */
export interface Recap {
  readonly text: string;
  readonly button: Button;
}

interface Draft<Wish> extends Pictured {
  readonly wish: Wish;
}

const EDIT = 'Edit the clues';
const GONE = 'I keep a picture’s clues for a day. Please send it again.';
/** Both sides must fit in a message with its verdict. The picture has them all. */
const MOST_FOR_A_SIDE = 550;

/**
 * Stands between reading a picture and doing what a command was asked to. A sure reading goes
 * straight on, and a doubtful one waits for the person. `Wish` is whatever else they asked for, and
 * is stored as JSON.
 */
export class PictureReview<Wish extends { readonly isPrivate: boolean }> {
  readonly components: Handlers<App, MessageComponentInteraction>;
  readonly forms: Handlers<App, ModalSubmitInteraction>;

  constructor(
    private readonly command: string,
    private readonly proceed: (
      call: Call,
      pictured: Pictured,
      wish: Wish,
      recap?: Recap,
    ) => Promise<void>,
  ) {
    this.components = {
      [`${command}-confirm`]: this.onDraft((call, draft) => {
        const go = (): Promise<void> => proceed(call, draft, draft.wish);
        return draft.wish.isPrivate ? go() : postOnce(call, go);
      }),
      [`${command}-edit`]: this.onDraft(({ reply }, { puzzle }, key) =>
        reply.open(this.editForm(key, typedClues(puzzle))),
      ),
    };
    this.forms = {
      [`${command}-edited`]: this.onDraft((call, draft, key) => this.takeEdits(call, draft, key)),
    };
  }

  async begin(
    call: Call,
    puzzle: Puzzle,
    { marks, doubts }: PictureFindings,
    wish: Wish,
  ): Promise<void> {
    const { interaction, reply, app } = call;
    const saving = saveDraft(
      app.db,
      interaction.user.id,
      { puzzle, marks, wish } satisfies Draft<Wish>,
      app.now(),
    );
    const read = cluesRead(puzzle).map((side) => plain(truncate(side, MOST_FOR_A_SIDE)));
    const editButton = (key: string): Button => button(EDIT, customId(`${this.command}-edit`, key));
    if (doubts.length === 0) {
      // A sure reading is worth an answer even when the store is down.
      const key = await app.background.run('Could not keep a reading', saving);
      const text = lines('Read from your picture:', ...read);
      return this.proceed(
        call,
        { puzzle, marks },
        wish,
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
      text: lines(bold('Are these the clues?'), plain(doubtsText(puzzle, doubts)), ...read),
      picture: { png, description: cluesInWords(puzzle) },
      rows: [row(confirm, editButton(key))],
    });
  }

  private editForm(key: string, clues: TypedClues): Form {
    return form(
      customId(`${this.command}-edited`, key),
      'The clues in your picture',
      clueFields(clues).slice(0, 2),
    );
  }

  private async takeEdits(
    call: Call<ModalSubmitInteraction>,
    draft: Draft<Wish>,
    key: string,
  ): Promise<void> {
    const input = cluesFromForm(call.interaction);
    const reading = await readClues(call, input, draft.wish.isPrivate);
    if (!reading.ok) return refuseWithForm(call, reading.error, EDIT, this.editForm(key, input));
    const { puzzle } = reading.value;
    return this.proceed(call, { puzzle, marks: carriedOver(draft, puzzle) }, draft.wish);
  }

  private onDraft<Kind extends Call['interaction']>(
    handler: (call: Call<Kind>, draft: Draft<Wish>, key: string) => Promise<void>,
  ): Handler<Kind> {
    return async (call, key) => {
      const { interaction, reply, app } = call;
      const draft = await findDraft<Draft<Wish>>(app.db, key, app.now());
      if (!draft) return reply.refuse(GONE);
      if (draft.userId !== interaction.user.id) {
        return reply.refuse('That is someone else’s picture.');
      }
      return handler(call, draft.content, key);
    };
  }
}

function typedClues(puzzle: Puzzle): TypedClues {
  const [rows, columns] = AXES.map((axis) =>
    cluesAlong(puzzle, axis)
      .map((clue) => clueText(clue, puzzle.colours))
      .join('\n'),
  );
  return { rows, columns: lines(columns, makePalette(puzzle), makeGiven(puzzle)), puzzle: '' };
}

/** The marks, for edited clues of the same size. Colours are matched by their letters. */
function carriedOver({ puzzle: old, marks }: Pictured, puzzle: Puzzle): Grid {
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

/**
 * The message, with the clues that were read above its small print and their button in a row below.
 */
export function withRecap(message: Message, recap: Recap | undefined): Message {
  if (!recap) return message;
  const [body, footer] = message.text.split(/\n(?=-# [^\n]*$)/);
  return {
    ...message,
    text: lines(body, recap.text, footer),
    rows: [...(message.rows ?? []), row(recap.button)],
  };
}
