/** The files in a request body. */

import { Busboy } from '@fastify/busboy';
import type { Limits } from '../../jobs/options/table.js';
import type { Modules } from '../../jobs/request.js';
import { type Unpacker, unpackArchives } from '../../modules/inputs/archives/unpack.js';
import type { Input } from '../../modules/inputs/inputs.js';
import { applyPatches, type PatchSettings } from '../../modules/inputs/patches/patches.js';
import type { Patch } from '../../modules/inputs/patches/read-patch.js';
import { Mib2yangError, messageOf, overLimit } from '../../translator/diagnostics/failure.js';
import { asBuffer } from '../../translator/smi/text/decode.js';
import type { Body, Question } from '../workers/protocol.js';

const MAX_NAME_LENGTH = 300;

/** A file of a request. */
type Sent = Input & Patch & { readonly field?: string };

/** An entry of the list `field` in a JSON body. */
function sentAs(field: 'source' | 'patch', entry: unknown, index: number): Sent {
  const { name = `${field}-${index + 1}`, text }: { name?: unknown; text?: unknown } = entry ?? {};
  if (typeof name !== 'string' || typeof text !== 'string') {
    const list = field === 'source' ? 'sources' : field;
    throw new Mib2yangError('usage', `${list}[${index}] must have a string as its text, and as its name`);
  }
  return { field, name: name.slice(0, MAX_NAME_LENGTH), content: text };
}

function fromJson(bytes: Buffer): Sent[] {
  let parsed: { sources?: unknown; patch?: unknown } | null;
  try {
    parsed = JSON.parse(bytes.toString());
  } catch (error) {
    throw new Mib2yangError('usage', `the body is not valid JSON: ${messageOf(error)}`);
  }
  const { sources, patch = [], ...rest } = parsed ?? {};
  const [unknown] = Object.keys(rest);
  if (!Array.isArray(sources) || unknown !== undefined) {
    throw new Mib2yangError(
      'usage',
      'a JSON body must be { "sources": [{ "name": …, "text": … }] }, and may have "patch"; options go in the query string',
    );
  }
  return [
    ...sources.map((source, index) => sentAs('source', source, index)),
    ...[patch].flat().map((one, index) => sentAs('patch', typeof one === 'string' ? { text: one } : one, index)),
  ];
}

export interface FormPart {
  readonly field: string;
  /** Of its file, or else of its field. */
  readonly name: string;
  readonly content: Buffer;
  /** A name with a folder in it means that a whole folder was sent, whose files need not all be modules. */
  readonly incidental: boolean;
}

export const isForm = ({ contentType }: Body): boolean => /^multipart\/form-data\b/i.test(contentType);

export function partsOfForm({ bytes, contentType }: Body, limits: Limits): Promise<FormPart[]> {
  return new Promise<FormPart[]>((resolve, reject) => {
    const parts: { field: string; filename: string | undefined; chunks: Buffer[] }[] = [];
    const parser = new Busboy({
      headers: { 'content-type': contentType },
      // A plain field would be decoded as text, and lose the bytes that do not fit its charset.
      isPartAFile: () => true,
      preservePath: true,
      limits: { parts: limits.maxArchiveFiles + 2 },
    });
    parser.on('file', (field = 'part', stream, filename) => {
      const chunks: Buffer[] = [];
      parts.push({ field, filename, chunks });
      stream.on('data', (chunk: Buffer) => chunks.push(chunk)).on('error', reject);
    });
    parser.on('error', reject).on('finish', () =>
      resolve(
        parts
          .map(({ field, filename, chunks }) => ({ field, filename, content: Buffer.concat(chunks) }))
          // A browser also sends the fields and file inputs that were left empty.
          .filter(({ filename, content }) => filename || content.length > 0)
          .map(({ field, filename, content }) => ({
            field,
            name: (filename || field).slice(0, MAX_NAME_LENGTH),
            incidental: filename?.includes('/') ?? false,
            content,
          })),
      ),
    );
    parser.end(bytes);
  }).catch((error) => {
    throw new Mib2yangError('usage', `the multipart body cannot be read: ${messageOf(error)}`);
  });
}

export async function modulesOf({ body, options }: Question, limits: Limits): Promise<Modules> {
  if (!body) return { inputs: [], named: [] };
  const bytes = asBuffer(body.bytes);
  // A MIB is taken under any content type, JSON's too, and never starts with a brace or a bracket.
  const isJson =
    /^application\/(?:\S+\+)?json\b/i.test(body.contentType) && /^\s*[{[]/.test(bytes.toString('latin1', 0, 1000));
  if (isForm(body)) return modulesAmong(await partsOfForm(body, limits), limits, options);
  return modulesAmong(isJson ? fromJson(bytes) : [{ name: 'body', content: bytes }], limits, options);
}

export function checkFileCount(inputs: readonly Input[], limits: Limits): void {
  if (inputs.length > limits.maxArchiveFiles) {
    throw overLimit(`the request holds more than ${limits.maxArchiveFiles} files`, 'max-archive-files');
  }
}

/** The files of a request, with its archives unpacked and its patches applied. */
export async function modulesAmong(
  files: readonly Sent[],
  limits: Limits,
  settings: PatchSettings,
  unpacker?: Unpacker,
): Promise<Modules> {
  checkFileCount(files, limits);
  const isPatch = ({ field }: Sent): boolean => field === 'patch';
  const inputs = await unpackArchives(
    files.filter((file) => !isPatch(file)),
    limits,
    unpacker,
  );
  return { inputs: await applyPatches(inputs, files.filter(isPatch), settings), named: [] };
}
