import { render } from 'preact';
import { isFramed } from '../protocol.ts';
import { ActivityApp } from './activity/activity-app.tsx';
import { Lounge } from './activity/lounge.ts';
import { Session } from './game/session.ts';
import { App } from './ui/app.tsx';

if (isFramed(location.search)) {
  render(<ActivityApp lounge={new Lounge()} />, document.body);
} else {
  // A different token means a different game, so the page reloads to start afresh.
  addEventListener('hashchange', () => location.reload());
  const session = new Session(location.hash.slice(1), (token) => location.replace(`#${token}`));
  render(<App session={session} />, document.body);
}
