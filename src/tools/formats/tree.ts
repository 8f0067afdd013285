/** The translation as the tree diagram of RFC 8340. */
import { configurationInPlace } from '../../translator/mapping/configuration.js';
import { layoutOf } from '../../translator/mapping/layout.js';
import { mapModule } from '../../translator/mapping/module.js';
import { PROFILES } from '../../translator/mapping/profiles.js';
import { printTree } from '../../translator/yang/print-tree.js';
import { childrenOf } from '../../translator/yang/statement.js';
import { type OutputFormat, renderMapped } from './format.js';

export const tree: OutputFormat = {
  ending: '.tree',
  mediaType: 'text/plain',
  render(module, settings) {
    const configuration = configurationInPlace(settings);
    const { augments } = layoutOf(module, PROFILES[settings.profile]);
    return renderMapped(mapModule(module, settings), (yang) =>
      printTree(yang, (augment) => {
        const list = augments[childrenOf(yang.root, 'augment').indexOf(augment)]?.parent;
        return list !== undefined && configuration?.has(list) === true;
      }),
    );
  },
};
