import type { JSX } from 'preact';
import { describeColour } from '../../../src/formats/palette.ts';
import { isColoured } from '../../../src/puzzle/puzzle.ts';
import { capitalise } from '../../../src/util/text.ts';
import { letterOf, toColourStyle } from '../board/colour-style.ts';
import type { GameProps } from './game-props.ts';
import { Icon, type IconName } from './icon.tsx';

export function Toolbar({ session, state: { tool }, game }: GameProps): JSX.Element {
  const renderButton = (
    name: IconName,
    attributes: JSX.IntrinsicElements['button'],
  ): JSX.Element => (
    <button type="button" class="tool" {...attributes}>
      <Icon name={name} />
      {capitalise(name)}
    </button>
  );
  return (
    <>
      {isColoured(game.puzzle) && (
        <fieldset class="palette" aria-label="Colours">
          {game.puzzle.colours.map((colour, i) => (
            <button
              key={colour.letter}
              type="button"
              style={toColourStyle(colour.rgb)}
              aria-label={describeColour(colour)}
              aria-pressed={tool.kind === 'fill' && tool.colour === i + 1}
              onClick={() => session.selectTool({ kind: 'fill', colour: i + 1 })}
            >
              {letterOf(colour)}
            </button>
          ))}
        </fieldset>
      )}
      <div class="tools">
        <fieldset class="switch" aria-label="Tool">
          {(['fill', 'cross', 'erase'] as const).map((kind) =>
            renderButton(kind, {
              'aria-pressed': tool.kind === kind,
              onClick: () => session.selectTool({ kind }),
            }),
          )}
        </fieldset>
        {renderButton('pencil', {
          'aria-pressed': tool.isPencil,
          onClick: () => session.selectTool({ isPencil: !tool.isPencil }),
        })}
        {renderButton('undo', {
          'aria-disabled': game.done === 0,
          onClick: () => session.act({ kind: 'undo' }),
        })}
        {renderButton('redo', {
          'aria-disabled': game.done === game.made,
          onClick: () => session.act({ kind: 'redo' }),
        })}
      </div>
    </>
  );
}
