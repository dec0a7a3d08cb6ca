import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { computePercentFilled } from '../../../src/play/marks.ts';
import { formatPuzzleSize } from '../../../src/puzzle/puzzle.ts';
import { formatClock, formatList } from '../../../src/util/text.ts';
import type { ClientGame } from '../game/state.ts';
import type { GameProps } from './game-props.ts';
import { Icon } from './icon.tsx';
import { SettingsDialog } from './settings-dialog.tsx';

export function GameHeader(props: GameProps & { children?: ComponentChildren }): JSX.Element {
  const { game } = props;
  const [isSettingsOpen, setSettingsOpen] = useState(false);
  const percent = game.ending?.won ? 100 : computePercentFilled(game.puzzle, game.marks);
  const companyText =
    game.company.length > 0 ? `With ${formatList(game.company, 3)}` : 'Nobody else yet';
  return (
    <header>
      <div class="about">
        <h1>{formatPuzzleSize(game.puzzle)}</h1>
        <p>{game.isShared ? companyText : game.difficulty}</p>
      </div>
      <p class="figures">
        <Clock game={game} />
        <span aria-hidden="true">{percent}%</span>
      </p>
      {props.children}
      <button
        type="button"
        class="quiet"
        aria-label="Settings and help"
        onClick={() => setSettingsOpen(true)}
      >
        <Icon name="settings" />
      </button>
      <progress aria-label="Cells filled" max={100} value={percent} />
      {isSettingsOpen && <SettingsDialog {...props} onClose={() => setSettingsOpen(false)} />}
    </header>
  );
}

function Clock({ game: { startedAt, ending } }: { game: ClientGame }): JSX.Element {
  const [, setNow] = useState(0);
  const isRunning = !ending;
  useEffect(() => {
    const timer = isRunning ? setInterval(() => setNow(Date.now()), 1000) : undefined;
    return () => clearInterval(timer);
  }, [isRunning]);
  return (
    <span role="timer" aria-label="Time">
      {formatClock(ending?.ms ?? Date.now() - startedAt)}
    </span>
  );
}
