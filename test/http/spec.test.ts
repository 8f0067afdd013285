import { expect, test } from 'vitest';
import { LIST_QUERY, TRANSLATE_QUERY } from '../../src/http/api.ts';
import { LINT_OPTIONS, LOOKUP_OPTIONS, STORING_OPTIONS, TRANSLATION_OPTIONS } from '../../src/options/table.ts';
import { follow, SPEC, schemaErrors, service } from '../support/http.ts';

const generic = (path) => path.replace(/\{\w+\}|:\w+/, '*');

test('the spec has exactly the routes that the service has', () => {
  const routes = service().app.router.stack.flatMap(
    ({ route }) => route?.stack.flatMap(({ method }) => (method ? `${method} ${generic(route.path)}` : [])) ?? [],
  );
  const described = Object.entries(SPEC.paths).flatMap(([path, item]) =>
    Object.keys(item).flatMap((key) => (key === 'parameters' ? [] : `${key} ${generic(path)}`)),
  );
  expect(routes.sort()).toEqual(described.sort());
});

test.for([
  ['/v1/translate', 'post', TRANSLATE_QUERY],
  ['/v1/lint', 'post', LINT_OPTIONS],
  ['/v1/lookup/{query}', 'get', LOOKUP_OPTIONS],
  ['/v1/modules', 'post', STORING_OPTIONS],
  ['/v1/modules', 'get', LIST_QUERY],
  ['/v1/modules/{name}', 'get', TRANSLATION_OPTIONS],
])('%s %s describes exactly its options and their choices', ([path, method, table]) => {
  const parameters = SPEC.paths[path][method].parameters.map(follow).filter((parameter) => parameter.in === 'query');
  expect(
    Object.fromEntries(parameters.map(({ name, schema }) => [name, schema.enum?.filter((value) => value !== 'mib')])),
  ).toStrictEqual(Object.fromEntries(Object.entries(table).map(([name, { choices }]) => [name, choices])));
});

test('the examples fit their schemas, and the example requests work', async () => {
  const examples = Object.values(SPEC.components.responses).flatMap(({ content = {} }) =>
    Object.values(content).filter(({ example }) => example),
  );
  expect(examples.length).toBeGreaterThan(8);
  for (const { schema, example } of examples) expect(schemaErrors(schema, example)).toEqual([]);
  const { content } = SPEC.components.requestBodies.Sources;
  const api = service();
  await api.post('/v1/translate?strict=true', content['text/plain'].example).expect(200);
  await api.post('/v1/translate').send(content['application/json'].example).expect(200);
});

test('the spec and Swagger UI are served', async () => {
  const api = service();
  expect((await api.get('/openapi.yaml').expect(200)).text).toMatch(/^openapi: 3/);
  expect((await api.get('/docs/').expect(200)).text).toContain('swagger-ui-bundle.js');
});
