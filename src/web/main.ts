import { CachePage } from './cache-page.js';
import { action, byId, tabs } from './dom.js';
import { Translator } from './translator.js';

const translator = new Translator();
const cache = new CachePage((file) => {
  const done = translator.replaceWith([file]);
  showPage('translate');
  return done;
});

const showPage = tabs(byId('pages'), (page) => {
  byId('translate-page').hidden = page !== 'translate';
  byId('cache-page').hidden = page !== 'cache';
  // The cache may have gained what a translation was missing.
  return page === 'cache' ? cache.refresh() : translator.translate();
});

const holdsFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') === true;

document.addEventListener('dragover', (event) => {
  if (!holdsFiles(event)) return;
  event.preventDefault();
  document.body.classList.add('dropping');
});
document.addEventListener('dragleave', () => document.body.classList.remove('dropping'));
document.addEventListener('drop', (event) => {
  if (!holdsFiles(event)) return;
  event.preventDefault();
  document.body.classList.remove('dropping');
  const files = [...(event.dataTransfer?.files ?? [])];
  void action(() => (byId('cache-page').hidden ? translator : cache).add(files))();
});
