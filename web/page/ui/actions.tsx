import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { inked, isPencilled } from '../../../src/play/marks.ts';
import { UNKNOWN } from '../../../src/puzzle/grid.ts';
import { Dialog } from './dialog.tsx';
import type { Props } from './props.ts';

/** Hint, Check and Give up. While the pencil is selected, buttons for its marks replace them. */
export function Actions(props: Props): JSX.Element {
  const { session, state, play: game } = props;
  const [isConfirming, setConfirming] = useState(false);
  if (state.tool.isPencil) return <PencilButtons {...props} />;
  const renderButton = (request: string, label: string, onClick: () => void): JSX.Element => (
    <button
      type="button"
      disabled={state.outage !== undefined}
      aria-busy={state.asking === request}
      onClick={onClick}
    >
      {label}
    </button>
  );
  return (
    <div class="buttons">
      {renderButton('hint', game.hint?.next ?? 'Hint', () => session.ask('hint'))}
      {renderButton('check', 'Check', () => session.ask('check'))}
      {game.mayGiveUp && renderButton('giveUp', 'Give up', () => setConfirming(true))}
      {isConfirming && (
        <Dialog
          title="Give up?"
          dismissLabel="Keep playing"
          confirm={{ label: 'Show the picture', onConfirm: () => session.ask('giveUp') }}
          onClose={() => setConfirming(false)}
        >
          <p>This ends the game{game.isShared && ' for everyone'}, and cannot be undone.</p>
        </Dialog>
      )}
    </div>
  );
}

function PencilButtons({ session, play: { marks } }: Props): JSX.Element {
  const renderButton = (label: string, convertMark: (mark: number) => number): JSX.Element => {
    const convertPencilMarks = (): void => {
      const changes = marks.flatMap((from, cell) =>
        isPencilled(from) ? { cell, from, to: convertMark(from) } : [],
      );
      session.act({ kind: 'stroke', changes });
      session.pick({ isPencil: false });
    };
    return (
      <button type="button" disabled={!marks.some(isPencilled)} onClick={convertPencilMarks}>
        {label}
      </button>
    );
  };
  return (
    <div class="buttons">
      {renderButton('Ink them in', inked)}
      {renderButton('Rub them out', () => UNKNOWN)}
    </div>
  );
}
