/** For the default of a switch that must handle every case: the compiler names the case that is missing. */
export function unhandled(value: never): never {
  throw new Error(`unhandled case: ${JSON.stringify(value)}`);
}
