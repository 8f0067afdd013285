/** What a browser is served: the API's description and Swagger UI. */
import compression from 'compression';
import type { Router } from 'express';
import swaggerUi from 'swagger-ui-express';
import { packageFile } from '../package-files.js';

export function addPages(router: Router): void {
  router.use(compression());
  router.get('/openapi.yaml', (_, response) =>
    response.type('application/yaml').sendFile(packageFile('openapi.yaml'), { dotfiles: 'allow' }),
  );
  // Relative, so that the app can be mounted anywhere. The validator would send the address to a third party.
  const options = {
    swaggerOptions: { url: '../openapi.yaml', validatorUrl: null },
    customSiteTitle: 'mib2yang API',
    customCss: '.topbar { display: none }',
  };
  router.use('/docs', swaggerUi.serveFiles(undefined, options));
  router.get('/docs', swaggerUi.setup(undefined, options));
}
