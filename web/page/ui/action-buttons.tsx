import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { isPencilMark, toPenMark } from '../../../src/play/marks.ts';
import { UNKNOWN } from '../../../src/puzzle/grid.ts';
import { Dialog } from './dialog.tsx';
import type { GameProps } from './game-props.ts';

/** Hint, Check and Give up. While the pencil is selected, buttons for its marks replace them. */
export function ActionButtons(props: GameProps): JSX.Element {
  const { session, state, game } = props;
  const [isConfirming, setConfirming] = useState(false);
  if (state.tool.isPencil) return <PencilButtons {...props} />;
  const renderButton = (request: string, label: string, onClick: () => void): JSX.Element => (
    <button
      type="button"
      disabled={state.disconnection !== undefined}
      aria-busy={state.pendingRequest === request}
      onClick={onClick}
    >
      {label}
    </button>
  );
  return (
    <div class="buttons">
      {renderButton('hint', game.hint?.next ?? 'Hint', () => session.sendRequest('hint'))}
      {renderButton('check', 'Check', () => session.sendRequest('check'))}
      {game.mayGiveUp && renderButton('giveUp', 'Give up', () => setConfirming(true))}
      {isConfirming && (
        <Dialog
          title="Give up?"
          dismissLabel="Keep playing"
          confirm={{ label: 'Show the picture', onConfirm: () => session.sendRequest('giveUp') }}
          onClose={() => setConfirming(false)}
        >
          <p>This ends the game{game.isShared && ' for everyone'}, and cannot be undone.</p>
        </Dialog>
      )}
    </div>
  );
}

function PencilButtons({ session, game: { marks } }: GameProps): JSX.Element {
  const renderButton = (label: string, convertMark: (mark: number) => number): JSX.Element => {
    const convertPencilMarks = (): void => {
      const changes = marks.flatMap((from, cell) =>
        isPencilMark(from) ? { cell, from, to: convertMark(from) } : [],
      );
      session.act({ kind: 'stroke', changes });
      session.selectTool({ isPencil: false });
    };
    return (
      <button type="button" disabled={!marks.some(isPencilMark)} onClick={convertPencilMarks}>
        {label}
      </button>
    );
  };
  return (
    <div class="buttons">
      {renderButton('Ink them in', toPenMark)}
      {renderButton('Rub them out', () => UNKNOWN)}
    </div>
  );
}
