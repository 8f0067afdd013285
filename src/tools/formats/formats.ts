/** The output formats, by the names that the option `format` takes. The first is the default. */
import { compliances } from './compliances.js';
import { deviations } from './deviations.js';
import { identifiers } from './identifiers.js';
import { imports } from './imports.js';
import { json } from './json.js';
import { metrics } from './metrics/print.js';
import { oidTree } from './oid-tree.js';
import { paths } from './paths.js';
import { python } from './smidump/python.js';
import { xml } from './smidump/xml.js';
import { sming } from './sming/print.js';
import { smiv1 } from './smiv1/print.js';
import { smiv2 } from './smiv2/print.js';
import { svg } from './svg/print.js';
import { tree } from './tree.js';
import { types } from './types.js';
import { yang } from './yang.js';
import { yin } from './yin.js';

export const FORMATS = {
  yang,
  yin,
  tree,
  deviations,
  paths,
  svg,
  identifiers,
  imports,
  types,
  json,
  smiv2,
  smiv1,
  sming,
  compliances,
  metrics,
  'oid-tree': oidTree,
  python,
  xml,
};
