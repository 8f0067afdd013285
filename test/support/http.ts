/** Requests through supertest, each reply checked against openapi.yaml. */
import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import supertest from 'supertest';
import { expect, onTestFinished } from 'vitest';
import { parse } from 'yaml';
import { createApp } from '../../src/index.ts';
import { scratch } from './programs.ts';

export const SPEC = parse(readFileSync('openapi.yaml', 'utf8'));
export const follow = (node) =>
  node?.$ref
    ? node.$ref
        .split('/')
        .slice(1)
        .reduce((inner, key) => inner[key], SPEC)
    : node;

const ajv = addFormats(new Ajv({ strict: false }));
const validators = new Map();

export function schemaErrors(schema, value) {
  if (!validators.has(schema)) validators.set(schema, ajv.compile({ ...schema, components: SPEC.components }));
  return validators.get(schema)(value) ? [] : validators.get(schema).errors;
}

function checkAgainstSpec(method, url, { status, type, body, headers }) {
  const template = Object.keys(SPEC.paths).find((path) =>
    new RegExp(`^${path.replace(/\{\w+\}/, '[^/]+')}/?$`).test(url.split('?')[0]),
  );
  const responses = SPEC.paths[template]?.[method]?.responses;
  const described = follow(
    responses?.[status] ?? ([404, 405, 415, 500].includes(status) ? SPEC.components.responses.Other : undefined),
  );
  expect(described, `${method} ${url} may answer ${status}`).toBeDefined();
  if (!described.content) return;
  const listed = Object.keys(described.headers ?? {}).map((name) => name.toLowerCase());
  for (const name of Object.keys(headers)) if (name.startsWith('mib2yang-')) expect(listed).toContain(name);
  expect(Object.keys(described.content)).toContain(type);
  // A module's model comes as a file, and a report does not.
  const isModel = type === 'application/json' && 'content-disposition' in headers;
  if (type.endsWith('json')) expect(schemaErrors(described.content[isModel ? '*/*' : type].schema, body)).toEqual([]);
}

function keepBytes(response, done) {
  const chunks = [];
  response.on('data', (chunk) => chunks.push(chunk));
  response.on('end', () => {
    const bytes = Buffer.concat(chunks);
    response.text = bytes.toString();
    const type = response.headers['content-type'];
    if (/ndjson/.test(type)) done(null, response.text);
    else done(null, /json/.test(type) && bytes.length > 0 ? JSON.parse(response.text) : bytes);
  });
}

/** `api.post(url, body)` sends the body as curl does. */
export function service(options = {}) {
  const app = createApp({ store: scratch(), workers: 1, ...options });
  onTestFinished(() => app.close());
  const call = (method) => (url, body) => {
    const request = supertest(app)[method](url).buffer().parse(keepBytes);
    request.expect((reply) => checkAgainstSpec(method, url, reply));
    return body === undefined
      ? request
      : request
          .type('form')
          .serialize((bytes) => bytes)
          .send(body);
  };
  return { app, get: call('get'), post: call('post'), put: call('put'), delete: call('delete') };
}
