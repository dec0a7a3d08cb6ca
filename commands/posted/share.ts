import { ButtonStyle } from 'discord.js';
import type { DailyResult } from '../../src/daily/scoring.ts';
import { shareLine } from '../../src/daily/share.ts';
import { type Button, button } from '../../src/discord/components.ts';
import { customId } from '../../src/discord/custom-id.ts';

/** What a reply adds so that a user can share their daily result. */

export const shareText = (result: DailyResult): string =>
  `To share:\n\`\`\`\n${shareLine(result)}\n\`\`\``;

export const shareButton = ({ solve }: DailyResult): Button =>
  button('Share', customId('share', solve.day, solve.puzzle_id), ButtonStyle.Success);
