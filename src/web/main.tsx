import { render } from 'preact';
import { App } from './app.js';
import { restoreAll } from './state/kept.js';

await restoreAll();
render(<App />, document.body);
