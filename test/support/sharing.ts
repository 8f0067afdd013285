import { afterAll } from 'vitest';

/**
 * Something costly that the tests of a file share. The first test that asks for it opens it, so a test that is
 * skipped opens nothing. `open` gets a function that takes what must be done when the file ends.
 */
export function sharedInFile(open) {
  const closers = [];
  let opened = null;
  afterAll(async () => {
    for (const close of closers.reverse()) await close();
  });
  return () => {
    opened ??= open((close) => closers.push(close));
    return opened;
  };
}
