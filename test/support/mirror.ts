/** A site with modules on loopback, and the command run without blocking it. */
import { execFile } from 'node:child_process';
import { convention, mib, scalar } from './mibs.ts';
import { cleanEnv, listen, PROGRAM } from './processes.ts';

export const USER = mib(scalar('Mode'), { imports: 'Mode FROM ACME-TC' });
export const MODULES = {
  '/ACME-TC': mib(convention('Mode', 'Base'), { name: 'ACME-TC', imports: 'Base FROM ACME-BASE' }),
  '/ACME-BASE': mib(convention('Base', 'Integer32'), { name: 'ACME-BASE' }),
};

export const serving = (files) => (request, response) =>
  response.writeHead(files[request.url] ? 200 : 404).end(files[request.url]);

export async function mirror(answer = serving(MODULES)) {
  const [asked, authorizations] = [[], []];
  const { port } = await listen((request, response) => {
    asked.push(request.url);
    authorizations.push(request.headers.authorization);
    answer(request, response);
  });
  return {
    asked,
    authorizations,
    origin: `http://127.0.0.1:${port}`,
    fetchUrl: `http://user:pw@127.0.0.1:${port}/@mib@`,
  };
}

export const commandBeside = (words, env) =>
  new Promise((resolve) =>
    execFile(process.execPath, [PROGRAM, ...words], { env: cleanEnv(env) }, (error, stdout, stderr) =>
      resolve({ status: error ? error.code : 0, stdout, stderr }),
    ),
  );
