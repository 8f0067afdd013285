/** The translation of RFC 6643, as YANG. */
import { mapModule } from '../../translator/mapping/module.js';
import { printYang } from '../../translator/yang/print-yang.js';
import { type OutputFormat, renderMapped } from './format.js';

export const yang: OutputFormat = {
  ending: '.yang',
  mediaType: 'application/yang',
  needsImports: true,
  render: (module, { indent, starts, ...settings }) =>
    renderMapped(mapModule(module, settings), (tree, maxSize) => printYang(tree, indent, maxSize, starts)),
  printSupport: (support, indent) => support.published ?? printYang(support.yang, indent),
};
