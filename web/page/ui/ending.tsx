import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { formatHintCount } from '../../../src/coach/hint-text.ts';
import { formatClock } from '../../../src/util/text.ts';
import type { GameEnding } from '../../protocol.ts';
import { copyElementText } from './clipboard.ts';
import type { GameProps } from './game-props.ts';

export function EndingSummary({
  ending,
  hintsUsed,
}: {
  ending: GameEnding;
  hintsUsed: number;
}): JSX.Element {
  const { won, title, ms, isUntimed, shares, shareLine } = ending;
  const solvedText = `Solved${isUntimed ? ', untimed' : ` in ${formatClock(ms)}`}, with ${formatHintCount(hintsUsed)}.`;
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

export function EndingButtons({ session, state, game }: GameProps): JSX.Element {
  const [isCopied, setCopied] = useState(false);
  const buttons = useRef<HTMLDivElement>(null);
  // Focus goes to the container, because a key that is still held down would press a button.
  useLayoutEffect(() => buttons.current?.focus({ preventScroll: true }), []);
  const copy = async (): Promise<void> => {
    const line = document.querySelector('.share-line');
    if (line && (await copyElementText(line))) setCopied(true);
    else
      session.showNotice({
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
        disabled={state.disconnection !== undefined}
        aria-busy={state.pendingRequest === 'another'}
        onClick={() => session.sendRequest('another')}
      >
        Play another
      </button>
    </div>
  );
}
