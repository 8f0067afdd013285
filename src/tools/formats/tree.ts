/** The translation as the tree diagram of RFC 8340. */
import { mapModule } from '../../translator/mapping/module.js';
import { PROFILES } from '../../translator/mapping/profiles.js';
import { printTree } from '../../translator/yang/print-tree.js';
import { type OutputFormat, renderMapped } from './format.js';

export const tree: OutputFormat = {
  ending: '.tree',
  mediaType: 'text/plain',
  render: (module, settings) =>
    renderMapped(mapModule(module, settings), (yang) =>
      printTree(yang, PROFILES[settings.profile].writableIsConfiguration),
    ),
};
