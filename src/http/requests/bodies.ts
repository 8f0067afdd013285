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
export interface Sent extends Input, Patch {
  readonly field: string;
  readonly content: Buffer | string;
}

/** The members that a JSON body must have, and those that it may have. */
export interface JsonShape {
  readonly required: Readonly<Record<string, 'text' | 'sources'>>;
  readonly optional: readonly string[];
}

const SOURCES: JsonShape = { required: { sources: 'sources' }, optional: ['patch'] };
const SHOWN = { text: '"…"', sources: '[{ "name": …, "text": … }]' };

/** A member of a JSON body is a file or a list of files, as a form's field is. */
function filesIn(field: string, member: unknown): Sent[] {
  const takesBareText = ['walk', 'patch', 'importsPatch', 'accept'].includes(field);
  return [member].flat().map((entry, index) => {
    const stem = field === 'sources' ? 'source' : field;
    const { name = field === 'walk' ? field : `${stem}-${index + 1}`, text }: { name?: unknown; text?: unknown } =
      takesBareText && typeof entry === 'string' ? { text: entry } : (entry ?? {});
    if (typeof name !== 'string' || typeof text !== 'string')
      throw new Mib2yangError('usage', `${field}[${index}] must have a string as its text, and as its name`);
    return { field, name: name.slice(0, MAX_NAME_LENGTH), content: text };
  });
}

function fromJson(bytes: Buffer, { required, optional }: JsonShape): Sent[] {
  let parsed: Record<string, unknown>;
  try {
    parsed = JSON.parse(bytes.toString());
  } catch (error) {
    throw new Mib2yangError('usage', `the body is not valid JSON: ${messageOf(error)}`);
  }
  const needed = Object.entries(required);
  const fits =
    needed.every(([field, kind]) =>
      kind === 'text' ? typeof parsed[field] === 'string' : Array.isArray(parsed[field]),
    ) && Object.keys(parsed).every((field) => Object.hasOwn(required, field) || optional.includes(field));
  if (!fits) {
    const members = needed.map(([field, kind]) => `"${field}": ${SHOWN[kind]}`).join(', ');
    const others = optional.map((field) => `"${field}"`).join(' and ');
    throw new Mib2yangError(
      'usage',
      `a JSON body must be { ${members} }, and may have ${others}; options go in the query string`,
    );
  }
  return Object.entries(parsed).flatMap(([field, member]) => filesIn(field, member));
}

const isForm = ({ contentType }: Body): boolean => /^multipart\/form-data\b/i.test(contentType);

export function partsOfForm({ bytes, contentType }: Body, limits: Limits): Promise<Sent[]> {
  return new Promise<Sent[]>((resolve, reject) => {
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
            // A name with a folder in it means that a whole folder was sent, whose files need not all be modules.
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

/** The files of a form or of a JSON body. Any other body is one file, and gives undefined. */
export async function fieldsOf(body: Body, limits: Limits, shape: JsonShape): Promise<Sent[] | undefined> {
  if (isForm(body)) return partsOfForm(body, limits);
  const bytes = asBuffer(body.bytes);
  // A MIB or a walk is taken under any content type, JSON's too, and never starts with a brace or a bracket.
  const isJson =
    /^application\/(?:\S+\+)?json\b/i.test(body.contentType) && /^\s*[{[]/.test(bytes.toString('latin1', 0, 1000));
  return isJson ? fromJson(bytes, shape) : undefined;
}

export async function modulesOf({ body, options }: Question, limits: Limits): Promise<Modules> {
  if (!body) return { inputs: [], named: [] };
  const files = await fieldsOf(body, limits, SOURCES);
  return modulesAmong(files ?? [{ field: 'body', name: 'body', content: asBuffer(body.bytes) }], limits, options);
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
