import { plural } from '../translator/diagnostics/findings.js';

export const counted = (count: number, noun: string): string => plural(count, noun, count.toLocaleString('en'));

/** Joins the lines that a MIB's author has wrapped. Blank and indented lines stay, since they may be a list. */
export const reflowed = (text: string | undefined): string | undefined => text?.replace(/(?<=\S)\n(?=[^\s*-])/g, ' ');
