import type { Subcommand } from '../src/discord/feature.ts';
import { help } from './help.ts';
import { solve } from './solve.ts';

export const SUBCOMMANDS: readonly Subcommand[] = [solve, help];
