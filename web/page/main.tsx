import { render } from 'preact';
import { Session } from './game/session.ts';
import { App } from './ui/app.tsx';

// Another token is another game, and each game has a page's life to itself.
addEventListener('hashchange', () => location.reload());

const session = new Session(location.hash.slice(1), (token) => location.replace(`#${token}`));
render(<App session={session} />, document.body);
