/** The translation of RFC 6643, as YIN. */
import { mapModule } from '../../translator/mapping/module.js';
import { printYin } from '../../translator/yang/print-yin.js';
import { type OutputFormat, renderMapped } from './format.js';

export const yin: OutputFormat = {
  ending: '.yin',
  mediaType: 'application/yin+xml',
  isDocument: true,
  needsImports: true,
  render: (module, { indent, starts, ...settings }) =>
    renderMapped(mapModule(module, settings), (tree, maxSize) => printYin(tree, indent, maxSize, starts)),
  printSupport: (support, indent) => printYin(support.yang, indent),
};
