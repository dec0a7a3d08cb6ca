import { giveUpGame, loadPlayableGame } from '../../../src/play/actions.ts';
import { checkGame, takeHint } from '../../../src/play/hint-actions.ts';
import { type BoardLink, issueLinkToken } from '../../../src/play/links.ts';
import { startNextGame } from '../../../src/play/start.ts';
import type { Result } from '../../../src/util/result.ts';
import type { ClientMessage, ServerMessage } from '../../protocol.ts';
import type { WebServices } from '../services.ts';

type RequestReply = Omit<Extract<ServerMessage, { type: 'answer' }>, 'type'>;

export const toErrorReply = (text: string): RequestReply => ({ notice: { text, tone: 'bad' } });

const toReply = (result: Result<unknown>): RequestReply =>
  result.ok ? {} : toErrorReply(result.error);

/**
 * Handles Hint, Check, Give up or Play another. Any change to the game reaches the page through its
 * room, and not in the reply.
 */
export async function handleGameRequest(
  services: WebServices,
  { gameId, player }: BoardLink,
  { request, autoCross }: Extract<ClientMessage, { type: 'ask' }>,
): Promise<RequestReply> {
  const opened = await loadPlayableGame(services, player, gameId);
  if (!opened.ok) return toErrorReply(opened.error);
  const saved = opened.value;
  switch (request) {
    case 'hint':
      return toReply(await takeHint(services, player, saved, autoCross));
    case 'giveUp':
      return toReply(await giveUpGame(services, player, saved));
    case 'check': {
      const { status, completable, details } = await checkGame(services, player, saved);
      if (status === 'wrong') return toErrorReply(`${details[0]} A hint will show what to clear.`);
      if (completable === false) return toErrorReply(`${details[0]} A hint will show the mistake.`);
      return { notice: { text: details[0], tone: completable ? 'good' : 'plain' } };
    }
    case 'another': {
      if (!saved.game.end) return toErrorReply('Finish this one first, or give it up.');
      const next = await startNextGame(services, player, saved);
      return next.ok
        ? { token: await issueLinkToken(services, player, next.value.id) }
        : toErrorReply(next.error);
    }
  }
}
