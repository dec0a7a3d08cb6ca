import type { JSX } from 'preact';
import { isColoured } from '../../../src/puzzle/puzzle.ts';
import { capitalise } from '../../../src/util/text.ts';
import { KEYBOARD_HELP } from '../board/keyboard-input.ts';
import { Dialog } from './dialog.tsx';
import type { GameProps } from './game-props.ts';

const THEMES = ['system', 'light', 'dark'] as const;

export function SettingsDialog({
  session,
  state,
  game,
  onClose,
}: GameProps & { onClose(): void }): JSX.Element {
  const { preferences } = state;
  const renderCheckbox = (name: 'autoCross' | 'letters', label: string): JSX.Element => (
    <label>
      <input
        type="checkbox"
        checked={preferences[name]}
        onChange={({ currentTarget }) => session.setPreferences({ [name]: currentTarget.checked })}
      />
      {label}
    </label>
  );
  return (
    <Dialog title="Settings and help" dismissLabel="Done" onClose={onClose}>
      {renderCheckbox('autoCross', 'Cross finished lines for me')}
      {isColoured(game.puzzle) && renderCheckbox('letters', 'Show each colour’s letter')}
      <fieldset>
        <legend>Theme</legend>
        {THEMES.map((theme) => (
          <label key={theme}>
            <input
              type="radio"
              name="theme"
              checked={preferences.theme === theme}
              onChange={() => session.setPreferences({ theme })}
            />
            {capitalise(theme)}
          </label>
        ))}
      </fieldset>
      <h3>How to play</h3>
      <ul>
        <li>The numbers are a line’s blocks, in order. Blocks of one colour have a gap between.</li>
        <li>Drag to paint a run. Start on a mark of the same kind to clear it.</li>
        <li>Press and hold, or right click, to cross.</li>
        <li>Pinch to zoom. Pan with two fingers, or by dragging the clues.</li>
        <li>Tap a number to tick it off.</li>
        <li>Check tells you whether you are still on track, and counts as a hint.</li>
      </ul>
      <details>
        <summary>Keyboard</summary>
        <dl>
          {KEYBOARD_HELP.map(([keys, effect]) => (
            <div key={keys}>
              <dt>{keys}</dt>
              <dd>{effect}</dd>
            </div>
          ))}
        </dl>
      </details>
    </Dialog>
  );
}
