import { render } from 'preact';
import { greet } from './api.js';
import { App } from './app.js';
import { restoreAll } from './state/kept.js';

await restoreAll();
render(<App />, document.body);
// The question for a token comes now, and not in the middle of typing. A failure shows when something is needed.
greet().catch(() => undefined);
