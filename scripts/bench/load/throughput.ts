// Judges throughput by ratios within one run, so that the speed of the machine does not matter.

/** Of the rate at which one client alone gets new modules translated. Most requests of the mix cost less than that. */
const LEAST_OF_ALONE = 0.4;
/** Of the best third of the run. The first third is slower, because the workers are cold. */
const LEAST_OF_BEST = 0.25;

/** All figures are replies a second. */
export function throughputFaults(alone: number, thirds: readonly number[]): string[] {
  const mean = thirds.reduce((sum, rate) => sum + rate, 0) / thirds.length;
  return [
    mean < alone * LEAST_OF_ALONE && 'throughput collapses: all clients together get far less than one alone',
    Math.min(...thirds) < Math.max(...thirds) * LEAST_OF_BEST && 'throughput collapses in a third of the run',
  ].filter((fault) => fault !== false);
}
