import { AttachmentBuilder, type BaseMessageOptions } from 'discord.js';
import { clip } from '../puzzle/words.ts';
import type { Row } from './components.ts';
import { lines } from './markdown.ts';

export interface Picture {
  readonly png: Uint8Array;
  /** Alt text. */
  readonly description: string;
  readonly spoiler?: boolean;
}

/** What the bot says. `text` is Markdown, with anything that a person wrote already escaped. */
export interface Message {
  readonly text: string;
  readonly picture?: Picture;
  readonly rows?: readonly Row[];
}

const MOST_TEXT = 2000;
const MOST_ALT_TEXT = 1024;

/** A message as discord.js takes it, within Discord's limits. */
export function payloadOf(
  { text, picture, rows = [] }: Message,
  sizeLimit = Infinity,
): BaseMessageOptions {
  const fits = picture !== undefined && picture.png.length <= sizeLimit;
  const apology =
    picture && !fits && 'The picture is larger than files may be here, so I left it out.';
  return {
    content: clip(lines(text, apology), MOST_TEXT),
    components: rows,
    files: fits ? [attachmentOf(picture)] : [],
    allowedMentions: { parse: [] },
  };
}

function attachmentOf({ png, description, spoiler }: Picture): AttachmentBuilder {
  return new AttachmentBuilder(Buffer.from(png.buffer, png.byteOffset, png.length), {
    name: `${spoiler ? 'SPOILER_' : ''}nonogram.png`,
    description: clip(description, MOST_ALT_TEXT),
  });
}
