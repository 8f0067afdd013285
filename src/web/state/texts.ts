/** The text of a file. Only the service unpacks and decodes, so the page shows what is translated. */
import { call, posting, queryOf, sentName, storedBytes } from '../api.js';

const TYPED = 'text/plain;charset=utf-8';

/** A file that the page has written, and that is not on the user's disk. */
export const typedFile = (text: BlobPart, name: string): File => new File([text], name, { type: TYPED });

export const isTyped = (file: File): boolean => file.type === TYPED;

/** Whether the service's `name` stands for this file, or for one in it. */
export const holds = (upload: File, name: string): boolean => `${name}/`.startsWith(`${sentName(upload)}/`);

export const uploadOf = (files: readonly File[], name: string): File | undefined =>
  files.find((file) => holds(file, name));

const known = new WeakMap<File, Map<string | undefined, string | undefined>>();

/** Of the upload's file that the service calls `name`, or of its first. Undefined if that is no text. */
export async function textIn(upload: File, name?: string, signal?: AbortSignal): Promise<string | undefined> {
  if (isTyped(upload)) return upload.text();
  const texts = known.get(upload) ?? new Map<string | undefined, string | undefined>();
  known.set(upload, texts);
  if (!texts.has(name)) {
    const reply = await call(`texts?${queryOf({ file: name })}`, posting({ file: [upload] }, signal));
    const { files }: { files: { text: string }[] } = await reply.json();
    texts.set(name, files[0]?.text);
  }
  return texts.get(name);
}

/** Of a module that the service has. */
export const storedText = async (reference: string, signal: AbortSignal): Promise<string | undefined> =>
  textIn(new File([await storedBytes(reference, signal)], reference), undefined, signal);
