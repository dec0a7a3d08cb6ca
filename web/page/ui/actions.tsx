import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { inked, isPencilled } from '../../../src/play/marks.ts';
import { UNKNOWN } from '../../../src/puzzle/grid.ts';
import { Dialog } from './dialog.tsx';
import type { Props } from './props.ts';

/** Hint, Check and Give up; or, with the pencil in hand, what to do with its marks. */
export function Actions(props: Props): JSX.Element {
  const { session, state, play } = props;
  const [isAsking, setAsking] = useState(false);
  if (state.tool.isPencil) return <PencilActions {...props} />;
  const button = (request: string, label: string, run: () => void): JSX.Element => (
    <button
      type="button"
      disabled={state.outage !== undefined}
      aria-busy={state.asking === request}
      onClick={run}
    >
      {label}
    </button>
  );
  return (
    <div class="buttons">
      {button('hint', play.hint?.next ?? 'Hint', () => session.ask('hint'))}
      {button('check', 'Check', () => session.ask('check'))}
      {play.mayGiveUp && button('giveUp', 'Give up', () => setAsking(true))}
      {isAsking && (
        <Dialog
          title="Give up?"
          dismiss="Keep playing"
          confirm={{ label: 'Show the picture', run: () => session.ask('giveUp') }}
          onClose={() => setAsking(false)}
        >
          <p>This ends the game{play.isShared && ' for everyone'}, and cannot be undone.</p>
        </Dialog>
      )}
    </div>
  );
}

function PencilActions({ session, play: { marks } }: Props): JSX.Element {
  const button = (label: string, becomes: (mark: number) => number): JSX.Element => {
    const settle = (): void => {
      const changes = marks.flatMap((from, cell) =>
        isPencilled(from) ? { cell, from, to: becomes(from) } : [],
      );
      session.act({ kind: 'stroke', changes });
      session.pick({ isPencil: false });
    };
    return (
      <button type="button" disabled={!marks.some(isPencilled)} onClick={settle}>
        {label}
      </button>
    );
  };
  return (
    <div class="buttons">
      {button('Ink them in', inked)}
      {button('Rub them out', () => UNKNOWN)}
    </div>
  );
}
