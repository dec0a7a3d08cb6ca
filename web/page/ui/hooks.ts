import { useLayoutEffect, useState } from 'preact/hooks';
import type { Preferences } from '../game/state.ts';
import type { Watched } from '../game/watched.ts';

export function useWatched<State>(watched: Watched<State>): State {
  const [state, setState] = useState(watched.state);
  useLayoutEffect(() => watched.watch(setState), [watched]);
  return state;
}

/** Gives the root the theme that is chosen, or else that of the system. */
export function useTheme(theme: Preferences['theme']): void {
  useLayoutEffect(() => {
    const system = matchMedia('(prefers-color-scheme: dark)');
    const apply = (): void => {
      const isDark = theme === 'system' ? system.matches : theme === 'dark';
      document.documentElement.dataset.theme = isDark ? 'dark' : 'light';
    };
    apply();
    system.addEventListener('change', apply);
    return () => system.removeEventListener('change', apply);
  }, [theme]);
}
