/** The JSON Schema of mib2yang.yaml, for editors. `npm run docs` writes it. */
import { defineProgram } from '../../../src/cli/main.js';
import { sectionsOf } from '../../../src/cli/project/keys.js';
import type { Option, OptionTable } from '../../../src/jobs/options/kinds.js';

function schemaOf({ description, placeholder, repeatable, choices, range }: Option<unknown>): object {
  if (placeholder === undefined) return { description, type: 'boolean' };
  if (range) return { description, type: 'integer', minimum: range.least, maximum: range.most };
  const one = choices ? { enum: choices } : { type: ['string', 'number'] };
  return { description, ...(repeatable ? { anyOf: [one, { type: 'array', items: one }] } : one) };
}

export function projectSchema(): string {
  const sections = sectionsOf(defineProgram().commands);
  // Most options are the same in several commands, so each is written once.
  const definitions = new Map<string, { name: string; schema: object }>();
  const referenceTo = (key: string, option: Option<unknown>, command: string): string => {
    const schema = schemaOf(option);
    const identity = JSON.stringify([key, schema]);
    const isTaken = [...definitions.values()].some(({ name }) => name === key);
    if (!definitions.has(identity)) definitions.set(identity, { name: isTaken ? `${command}-${key}` : key, schema });
    return `#/definitions/${definitions.get(identity)?.name}`;
  };
  const atTop = new Map<string, Set<string>>();
  const sectionSchema = (command: string, table: OptionTable): object => {
    const properties = Object.entries(table).map(([key, option]) => {
      const $ref = referenceTo(key, option, command);
      atTop.set(key, (atTop.get(key) ?? new Set()).add($ref));
      return [key, { $ref }];
    });
    const description = `options for the command ${command} alone`;
    return {
      description,
      type: ['object', 'null'],
      properties: Object.fromEntries(properties),
      additionalProperties: false,
    };
  };
  const ofSections = [...sections].map(([command, table]) => [command, sectionSchema(command, table)]);
  const ofKeys = [...atTop].map(([key, references]) => [key, { anyOf: [...references].map(($ref) => ({ $ref })) }]);
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'The project file of mib2yang',
    type: 'object',
    properties: Object.fromEntries([...ofKeys, ...ofSections]),
    additionalProperties: false,
    definitions: Object.fromEntries([...definitions.values()].map(({ name, schema }) => [name, schema])),
  };
  return `${JSON.stringify(schema, null, 2)}\n`;
}
