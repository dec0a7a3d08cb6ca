import type { Commands } from '../src/discord/feature.ts';
import { off } from './admin/off.ts';
import { post } from './admin/post.ts';
import { set } from './admin/set.ts';
import { status } from './admin/status.ts';
import { check } from './check.ts';
import { create } from './create.ts';
import { daily } from './daily.ts';
import { forget } from './forget.ts';
import { help } from './help.ts';
import { hint } from './hint.ts';
import { leaderboard } from './leaderboard.ts';
import { play } from './play.ts';
import { solve } from './solve.ts';
import { solveMessage } from './solve-message.ts';
import { stats } from './stats.ts';

export const COMMANDS: Commands = {
  nonogram: [solve, check, hint, play, daily, stats, leaderboard, create, forget, help],
  dailyAdmin: [set, off, status, post],
  onMessages: [solveMessage],
};
