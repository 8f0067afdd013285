/** Where a module came from. An outline is built in, and has the facts of a standard module without its text. */
export type Origin = 'input' | 'path' | 'cache' | 'system' | 'built-in' | 'outline' | 'fetch';
