import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { hintsText } from '../../../src/coach/hint-words.ts';
import { formatClock } from '../../../src/util/text.ts';
import type { GameEnding } from '../../protocol.ts';
import { copyText } from './copy.ts';
import type { Props } from './props.ts';

export function EndingText({
  ending,
  hintsUsed,
}: {
  ending: GameEnding;
  hintsUsed: number;
}): JSX.Element {
  const { won, title, ms, isUntimed, shares, shareLine } = ending;
  const solvedText = `Solved${isUntimed ? ', untimed' : ` in ${formatClock(ms)}`}, with ${hintsText(hintsUsed)}.`;
  return (
    <div class="ending">
      <h2>{title ?? (won ? 'Well done!' : 'The picture')}</h2>
      <p>{won ? solvedText : 'Given up. Here is the picture.'}</p>
      {shares.length > 0 && (
        <ul class="shares">
          {shares.map(({ name, percent }, place) => (
            <li key={place}>
              <bdi>{name}</bdi> <b>{percent}%</b>
            </li>
          ))}
        </ul>
      )}
      {shareLine && <p class="share-line">{shareLine}</p>}
    </div>
  );
}

export function EndingActions({ session, state, play: game }: Props): JSX.Element {
  const [isCopied, setCopied] = useState(false);
  const buttons = useRef<HTMLDivElement>(null);
  // Focus goes to the container, because a key that is still held down would press a button.
  useLayoutEffect(() => buttons.current?.focus({ preventScroll: true }), []);
  const copy = async (): Promise<void> => {
    const line = document.querySelector('.share-line');
    if (line && (await copyText(line))) setCopied(true);
    else
      session.notify({
        text: 'I cannot copy here. Your result is selected, so that you can.',
        tone: 'plain',
      });
  };
  return (
    <div class="buttons" ref={buttons} tabIndex={-1}>
      {game.ending?.shareLine && (
        <button type="button" onClick={copy}>
          {isCopied ? 'Copied' : 'Copy result'}
        </button>
      )}
      <button
        type="button"
        class="primary"
        disabled={state.outage !== undefined}
        aria-busy={state.asking === 'another'}
        onClick={() => session.ask('another')}
      >
        Play another
      </button>
    </div>
  );
}
