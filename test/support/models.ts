import { withRun } from './runs.ts';

/** The resolved modules of these names, from the sources or built in. */
export const modelsOf = (sources, ...names) =>
  withRun(sources, {}, async ({ workspace }) => {
    const modules = [];
    for (const name of names) modules.push(await workspace.resolveShared(name));
    return modules;
  });
