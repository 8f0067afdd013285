/** Applies patches to the inputs, in memory. A patch is applied whole or not at all. */
import type { Code } from '../../../translator/diagnostics/codes.js';
import { fileDiagnostic } from '../../../translator/diagnostics/diagnostic.js';
import { Mib2yangError } from '../../../translator/diagnostics/failure.js';
import { firstFew } from '../../../translator/diagnostics/findings.js';
import { decode } from '../../../translator/smi/text/decode.js';
import { withPlainLineEnds } from '../../../translator/smi/text/unwrap.js';
import { contentOf, type Input } from '../inputs.js';
import { decodedHunks, isSameLine, placeHunks, sideOf } from './hunks.js';
import { type FileChange, type Patch, readPatch } from './read-patch.js';
import { namesOf, targetsOf } from './targets.js';

export interface PatchSettings {
  readonly encoding?: string | undefined;
  /** The patches are meant for other inputs too, so one that matches none of these is no fault. */
  readonly mayMatchNothing?: boolean;
  /** They are meant for a later revision, so one that does not apply leaves its files as they are, with a warning. */
  readonly mayNotApply?: boolean;
  /** Where the inputs' names start, if they are paths on disk. */
  readonly folder?: string;
}

/** For the old side of a comparison. */
export const FOR_OLD_SIDE = { mayMatchNothing: true, mayNotApply: true };

type Remark = (code: Code, line: number, message: string) => void;

const TARGETS_NAMED = 3;
const MORE_CONTEXT = 'make the patch again with more context, such as diff -U10';

/** The text as a patch meets it: decoded, and with plain line ends. */
export function textToPatch(input: Input, encoding: string | undefined): { text: string; guessed: string | undefined } {
  const content = contentOf(input);
  const { text, guessed } =
    typeof content === 'string' ? { text: content, guessed: input.patched?.guessed } : decode(content, encoding);
  return { text: withPlainLineEnds(text), guessed };
}

/** Gives the input itself if there is nothing to change, or the change cannot be made. */
async function changed(
  input: Input,
  change: FileChange,
  patch: Patch,
  encoding: string | undefined,
  remark: Remark,
): Promise<Input> {
  const { applyPatch } = await import('diff');
  const { name, patched } = input;
  const file = textToPatch(input, encoding);
  const { text } = file;
  // A patch has too few lines to tell its encoding, which is most likely that of the file.
  const { hunks, guessed = file.guessed } = decodedHunks(change.hunks, encoding ?? file.guessed);
  const placed = placeHunks(hunks, text.replace(/\n$/, '').split('\n'));
  if (placed.every(({ verdict }) => verdict === 'done')) {
    remark(
      'patch-not-needed',
      change.line,
      `${name} already has what ${patch.name} changes in it, so that can go; remove it`,
    );
    return input;
  }
  const exact = placed.flatMap((one) => {
    const { line } = one.hunk;
    const subject = `the hunk at line ${line} of ${patch.name}`;
    switch (one.verdict) {
      case 'no-fit':
        remark(
          'patch-failed',
          line,
          `${subject} no longer applies to ${name}; make the patch again from that file, or remove it`,
        );
        return [];
      case 'several-fits':
        remark('patch-failed', line, `${subject} fits several places in ${name}; ${MORE_CONTEXT}`);
        return [];
      case 'done':
        remark('patch-failed', line, `${name} already has ${subject}, but not the others; remove this hunk`);
        return [];
      case 'fits-by-guess':
        remark(
          'patch-place-guessed',
          line,
          `${subject} fits several places in ${name}, and line ${one.at + 1} is taken; ${MORE_CONTEXT}`,
        );
    }
    return { ...one.hunk, oldStart: one.at + 1, oldLines: sideOf(one.hunk, false).length };
  });
  if (exact.length < placed.length) return input;
  const headers = { oldFileName: name, newFileName: name, oldHeader: '', newHeader: '' };
  const result = applyPatch(
    text,
    { ...headers, hunks: exact },
    { compareLine: (_, line, __, wanted) => isSameLine(line, wanted) },
  );
  if (result === false) throw new Error(`${patch.name} does not apply where it fits`);
  const { size, stamp, ...rest } = input;
  return {
    ...rest,
    content: result,
    patched: { ...patched, by: [...new Set([...(patched?.by ?? []), patch.name])], guessed },
  };
}

/** Each input that the patch names, with what it makes of it. */
async function attempt(
  patch: Patch,
  inputs: readonly Input[],
  settings: PatchSettings,
  remark: Remark,
): Promise<Map<Input, Input>> {
  const results = new Map<Input, Input>();
  const changes = await readPatch(patch);
  if (!Array.isArray(changes)) {
    remark(
      'patch-failed',
      changes.line,
      `${patch.name} cannot be used as a patch: ${changes.why}; make it again with diff -u or git diff, from text files`,
    );
    return results;
  }
  for (const change of changes) {
    const targets = targetsOf(change, inputs, settings.folder);
    const [target, second] = targets;
    const subject = `${patch.name} changes ${namesOf(change)[0]}, which matches`;
    if (second) {
      const names = firstFew(
        targets.map(({ name }) => name),
        TARGETS_NAMED,
      );
      remark(
        'patch-failed',
        change.line,
        `${subject} several inputs: ${names}; write the whole name of one in the patch`,
      );
      for (const one of targets) results.set(one, one);
    } else if (target) {
      results.set(target, await changed(results.get(target) ?? target, change, patch, settings.encoding, remark));
    } else if (!settings.mayMatchNothing) {
      remark(
        'patch-failed',
        change.line,
        `${subject} no input; give that file as an input, correct the name, or remove the patch`,
      );
    }
  }
  return results;
}

/** What there is to say about a patch follows the inputs, as an input that has no content. */
export async function applyPatches(
  given: readonly Input[],
  patches: readonly Patch[],
  settings: PatchSettings,
): Promise<Input[]> {
  let inputs = given;
  const remarks: Input[] = [];
  for (const patch of patches) {
    let hasFailed = false;
    const results = await attempt(patch, inputs, settings, (code, line, message) => {
      hasFailed ||= code === 'patch-failed';
      const diagnostic =
        code === 'patch-failed' && settings.mayNotApply
          ? fileDiagnostic('patch-skipped', patch.name, `this side is read without the patch: ${message}`)
          : fileDiagnostic(code, patch.name, message);
      remarks.push({ name: patch.name, content: '', aboutPatch: { ...diagnostic, line } });
    });
    if (hasFailed && settings.mayNotApply) continue;
    const unpatched = (input: Input): Input => ({ ...input, patched: { ...input.patched, failed: patch.name } });
    inputs = inputs.map((input) =>
      hasFailed && results.has(input) ? unpatched(input) : (results.get(input) ?? input),
    );
  }
  return [...inputs, ...remarks];
}

/** For a job whose result has no place for diagnostics. */
export function refuseFailedPatches(inputs: readonly Input[]): void {
  const error = inputs.find(({ aboutPatch }) => aboutPatch?.severity === 'error')?.aboutPatch;
  if (error) throw new Mib2yangError('usage', error.message);
}
