import { ButtonStyle } from 'discord.js';
import type { DailyResult } from '../../src/daily/scoring.ts';
import { formatShareLine } from '../../src/daily/share-text.ts';
import { buildButton, type CustomIdButton } from '../../src/discord/components.ts';
import { buildCustomId } from '../../src/discord/custom-id.ts';

/** What a reply adds so that a user can share their daily result. */

export const formatShareBlock = (result: DailyResult): string =>
  `To share:\n\`\`\`\n${formatShareLine(result)}\n\`\`\``;

export const buildShareButton = ({ solve }: DailyResult): CustomIdButton =>
  buildButton('Share', buildCustomId('share', solve.day, solve.puzzle_id), ButtonStyle.Success);
