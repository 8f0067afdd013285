/**
 * V8 is tuned for programs that run for hours, and these settings suit one run. They save about a third of the
 * processor time of a short run, and about a fifth of that of a long one.
 */
import { setFlagsFromString } from 'node:v8';
import { usableCores } from '../../jobs/options/cores.js';

/** Less text than this is done before optimised code would be ready, and the exit would wait for the compiler. */
const WORTH_OPTIMISING_BYTES = 300_000;
/** Inlining costs more compile time than it wins back, and pretenuring keeps finished modules in the old generation. */
const FOR_A_LONG_RUN = '--opt --no-turbo-inlining --no-allocation-site-pretenuring';
/** With this much text for each core, none is free for the optimising compiler, so its time counts in full. */
const BYTES_OF_A_BUSY_CORE = 4_000_000;
/** Later versions of V8 count in another way. */
const ONLY_THE_BUSIEST_CODE = process.version.startsWith('v20.') ? ['--interrupt-budget=300000'] : [];
const FOR_BUSY_CORES = [FOR_A_LONG_RUN, ...ONLY_THE_BUSIEST_CODE].join(' ');
/** From this much text on, it pays to inline small functions, if only the busiest code is optimised. */
const WORTH_INLINING_BYTES = 40_000_000;
const FOR_A_VERY_LONG_RUN = [
  '--opt --no-allocation-site-pretenuring --max-inlined-bytecode-size=100 --max-inlined-bytecode-size-cumulative=300',
  // Left alone, the heap grows to four times what is in use.
  '--heap-growing-percent=50',
  // Every core is busy, so helper threads would only add the cost of sharing the work.
  '--no-parallel-scavenge',
  ...ONLY_THE_BUSIEST_CODE,
].join(' ');

function flagsFor(bytes: number): string {
  if (bytes <= WORTH_OPTIMISING_BYTES) return '--no-opt';
  if (bytes > WORTH_INLINING_BYTES) return FOR_A_VERY_LONG_RUN;
  return bytes >= usableCores() * BYTES_OF_A_BUSY_CORE ? FOR_BUSY_CORES : FOR_A_LONG_RUN;
}

/** Returns a function to call with the size of each further file that is about to be parsed. */
export function tuneForOneRun(expectedBytes: number): (bytes: number) => void {
  let long = expectedBytes > WORTH_OPTIMISING_BYTES;
  let parsed = 0;
  setFlagsFromString(flagsFor(expectedBytes));
  return (bytes) => {
    parsed += bytes;
    if (long || parsed <= WORTH_OPTIMISING_BYTES) return;
    long = true;
    setFlagsFromString(FOR_A_LONG_RUN);
  };
}
