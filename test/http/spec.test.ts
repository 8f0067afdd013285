import { expect, test } from 'vitest';
import { QUERIES } from '../../src/http/requests/queries.ts';
import { follow, SPEC, schemaErrors, service } from '../support/http.ts';

const generic = (path) => path.replace(/\{\w+\}|[:*]\w+/, '*');

test('the spec has exactly the routes that the service has', () => {
  const routes = service().app.router.stack.flatMap(
    ({ route }) => route?.stack.flatMap(({ method }) => (method ? `${method} ${generic(route.path)}` : [])) ?? [],
  );
  const described = Object.entries(SPEC.paths).flatMap(([path, item]) =>
    Object.keys(item).flatMap((key) => (key === 'parameters' ? [] : `${key} ${generic(path)}`)),
  );
  expect(routes.sort()).toEqual(described.sort());
});

test('each operation has exactly the query parameters of its table', () => {
  const operations = Object.values(SPEC.paths).flatMap((item) => Object.values(item));
  const described = operations.flatMap(({ operationId, parameters = [] }) =>
    parameters.map(follow).flatMap((parameter) => (parameter.in === 'query' ? `${operationId} ${parameter.name}` : [])),
  );
  const read = Object.entries(QUERIES).flatMap(([id, table]) => Object.keys(table).map((name) => `${id} ${name}`));
  expect(described.sort()).toEqual(read.sort());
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
