/** Refuses an import cycle, and an import against the order of the folders. Usage: tsx scripts/checks/imports/main.ts FOLDER */
import { faultsOfCycles } from './cycles.js';
import { faultsOfOrder } from './order.js';
import { readImports } from './read.js';

const folder = process.argv[2] ?? 'src';
const imports = readImports(folder);
const faults = [...faultsOfOrder(imports), ...faultsOfCycles(imports)];
for (const fault of faults) console.error(`${folder}/${fault}`);
console.log(`Checked the imports of ${imports.size} files. Faults: ${faults.length}.`);
process.exitCode = faults.length > 0 ? 1 : 0;
