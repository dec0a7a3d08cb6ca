import type { Commands } from '../src/discord/feature.ts';
import { check } from './check.ts';
import { help } from './help.ts';
import { hint } from './hint.ts';
import { play } from './play.ts';
import { solve } from './solve.ts';
import { solveMessage } from './solve-message.ts';

export const COMMANDS: Commands = {
  nonogram: [solve, check, hint, play, help],
  onMessages: [solveMessage],
};
