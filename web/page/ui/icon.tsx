import type { JSX } from 'preact';

const PATHS = {
  fill: 'M6 6h12v12H6zM8 8h8v8H8zM10 10h4v4h-4zM12 11v2',
  cross: 'M6 6l12 12M18 6L6 18',
  erase: 'M9 19l-5-5 10-10 6 6-9 9zM8 10l6 6M11 19h9',
  pencil: 'M4 20l1-5L16 4l4 4L9 19zM13 7l4 4',
  undo: 'M9 5L4 10l5 5M4 10h10a5 5 0 010 10h-3',
  redo: 'M15 5l5 5-5 5M20 10H10a5 5 0 000 10h3',
  settings: 'M4 7h9M17 7h3M15 4v6M4 17h3M11 17h9M9 14v6',
  plus: 'M12 5v14M5 12h14',
  minus: 'M5 12h14',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
