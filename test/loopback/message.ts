import { checkMessage } from './rules.ts';
import {
  type Body,
  COMPONENT,
  type Component,
  FLAG,
  flatten,
  snowflake,
  type Upload,
  Violation,
} from './wire.ts';

/** A message of the bot's, as it stands now. */
export class Message {
  readonly id = snowflake();
  body: Body = {};
  files: Upload[] = [];
  deleted = false;
  /** The text of every version that was shown, oldest first. */
  readonly history: string[] = [];

  constructor(
    readonly channelId: string,
    public flags: number,
    /** Whose interaction it answers. */
    readonly ownerId?: string,
  ) {}

  get isPrivate(): boolean {
    return (this.flags & FLAG.ephemeral) !== 0;
  }

  get isThinking(): boolean {
    return (this.flags & FLAG.loading) !== 0;
  }

  get parts(): Component[] {
    return flatten(this.body.components);
  }

  /** The Markdown that was sent. */
  get text(): string {
    return [this.body.content, ...this.parts.map((part) => part.content)]
      .filter(Boolean)
      .join('\n');
  }

  get buttons(): string[] {
    return this.parts
      .filter(({ type }) => type === COMPONENT.button)
      .map(({ label }) => label ?? '');
  }

  /** Where the link button with this label leads. */
  link(label: string): string | undefined {
    return this.parts.find((part) => part.label === label)?.url;
  }

  get png(): Buffer {
    return this.files[0].bytes;
  }

  /** The menu whose placeholder contains the text. */
  menu(placeholder: string): Component | undefined {
    return this.parts.find(
      (part) => part.type === COMPONENT.select && part.placeholder?.includes(placeholder),
    );
  }

  write(body: Body, uploads: Upload[]): void {
    // Whether a message is private never changes, and Components V2 cannot be turned off.
    const flags = (this.flags & ~FLAG.loading) | ((body.flags ?? 0) & FLAG.componentsV2);
    const merged = { ...this.body, ...body, allowed_mentions: body.allowed_mentions };
    const files = body.attachments ? uploads : [...this.files, ...uploads];
    checkMessage(merged, files, flags);
    if (!merged.content && !merged.components?.length && files.length === 0) {
      throw new Violation('an empty message');
    }
    Object.assign(this, { flags, files, body: merged });
    this.history.push(this.text);
  }

  toJson(author: object): object {
    return {
      id: this.id,
      type: 0,
      channel_id: this.channelId,
      author,
      content: this.body.content ?? '',
      components: this.body.components ?? [],
      flags: this.flags,
      attachments: [],
      embeds: [],
      mentions: [],
      mention_roles: [],
      timestamp: new Date().toISOString(),
    };
  }
}
