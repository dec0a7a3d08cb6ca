import {
  type MessageComponentInteraction,
  MessageFlags,
  type RepliableInteraction,
} from 'discord.js';
import type { Row } from './components.ts';
import type { Form } from './form.ts';
import { plain } from './markdown.ts';
import { type Message, type Payload, payloadOf } from './message.ts';
import { Turns } from './turns.ts';

/** Who sees the message that a reply goes to. A `borrowed` one is the message of a component. */
type Audience = 'public' | 'private' | 'borrowed';

/**
 * The answer to one interaction. It picks the request that Discord allows at each point, and
 * sends them one at a time, so that a progress note never lands on top of a result.
 */
export class Reply {
  private audience: Audience | undefined;
  private target = '@original';
  private readonly turns = new Turns();

  constructor(private readonly interaction: RepliableInteraction | MessageComponentInteraction) {}

  /** Acknowledges with "thinking". Does nothing more if the reply is already as private as asked. */
  defer(isPrivate: boolean): Promise<void> {
    return this.inTurn(async () => {
      if (this.audience === undefined) {
        await this.interaction.deferReply(isPrivate ? { flags: MessageFlags.Ephemeral } : {});
        this.audience = isPrivate ? 'private' : 'public';
      } else if (isPrivate && this.audience !== 'private') {
        await this.whisper({ text: '…' });
      }
    });
  }

  /** Acknowledges a component, whose own message `show` will then replace. */
  deferUpdate(): Promise<void> {
    return this.inTurn(async () => {
      if (this.audience !== undefined) return;
      if (!('deferUpdate' in this.interaction))
        throw new Error('A command has no message to update');
      await this.interaction.deferUpdate();
      this.audience = 'borrowed';
    });
  }

  /** A form can only be the first response, and never to another form. */
  async open(form: Form): Promise<void> {
    if (!('showModal' in this.interaction)) throw new Error('A form cannot answer a form');
    await this.interaction.showModal(form);
  }

  /** Puts the message in place of whatever the reply showed before. */
  show(message: Message): Promise<void> {
    return this.inTurn(async () => {
      if (this.audience !== undefined) return this.edit(message);
      await this.interaction.reply(this.payload(message));
      this.audience = 'public';
    });
  }

  /** Shows the message to this person alone, withdrawing a public reply if there is one. */
  showPrivately(message: Message): Promise<void> {
    return this.inTurn(() =>
      this.audience === 'private' ? this.edit(message) : this.whisper(message),
    );
  }

  /** Says privately, in plain text, why something cannot be done. */
  refuse(reason: string, ...rows: Row[]): Promise<void> {
    return this.showPrivately({ text: plain(reason), rows });
  }

  private async whisper(message: Message): Promise<void> {
    const { flags = 0, ...rest } = this.payload(message);
    const payload = { ...rest, flags: flags | MessageFlags.Ephemeral };
    if (this.audience === undefined) {
      await this.interaction.reply(payload);
    } else {
      // Until "thinking" has been replaced, Discord takes a follow-up as its public replacement.
      if (this.audience === 'public') await this.edit({ text: '…' });
      this.target = (await this.interaction.followUp(payload)).id;
      if (this.audience === 'public') await this.interaction.deleteReply();
    }
    this.audience = 'private';
  }

  private async edit(message: Message): Promise<void> {
    await this.interaction.editReply({
      ...this.payload(message),
      attachments: [],
      message: this.target,
    });
  }

  private payload(message: Message): Payload {
    return payloadOf(message, this.interaction.attachmentSizeLimit);
  }

  private inTurn(send: () => Promise<void>): Promise<void> {
    return this.turns.take('', send);
  }
}
