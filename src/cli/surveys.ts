/** Finds the names and revisions in the inputs of `modules add`, on several threads if they are large. */
import { type Survey, survey } from '../jobs/modules/survey.js';
import type { ParseSettings } from '../smi/parse.js';
import type { Input } from '../sources/inputs.js';
import { ProgressBar } from './progress.js';
import { inInputOrder, type Queue, queueOf, type Results, startHelpers, totalSizeOf, workThrough } from './threads.js';
import { tuneForOneRun } from './tuning.js';

export interface SurveyShare extends Queue {
  readonly kind: 'survey';
  readonly inputs: readonly Input[];
  readonly settings: ParseSettings;
}

export function surveyShare(share: SurveyShare, bar?: ProgressBar): Promise<Results<Survey>> {
  const surveyAt = (position: number): Survey => {
    const input = share.inputs[position];
    if (!input) throw new RangeError(`there is no input ${position}`);
    return survey(input, share.settings);
  };
  return workThrough(share, surveyAt, bar);
}

export async function surveyOnThreads(
  inputs: readonly Input[],
  settings: ParseSettings,
  showProgress: boolean,
): Promise<Survey[]> {
  // Each thread would get its own copy of the inputs that are in memory, such as the files of an archive.
  const onDisk = inputs.filter(({ content }) => content === undefined);
  const isMostlyOnDisk = totalSizeOf(onDisk) * 2 > totalSizeOf(inputs);
  const helpers = isMostlyOnDisk ? await startHelpers<SurveyShare, Results<Survey>>(inputs) : [];
  tuneForOneRun(totalSizeOf(inputs));
  const bar = showProgress ? new ProgressBar(inputs.length, 'files read') : undefined;
  try {
    const share: SurveyShare = { kind: 'survey', inputs, settings, ...queueOf(inputs) };
    for (const helper of helpers) helper.start(share);
    let results = await surveyShare(share, bar);
    for (const helper of helpers) results = results.concat(await helper.answer());
    return inInputOrder(results);
  } finally {
    bar?.clear();
    for (const helper of helpers) helper.stop();
  }
}
