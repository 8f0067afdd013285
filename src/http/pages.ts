/** What a browser is served: the web page, the API's description and Swagger UI. */
import compression from 'compression';
import { type RequestHandler, type Router, static as staticFiles } from 'express';
import swaggerUi from 'swagger-ui-express';
import { packageFile } from '../modules/files/package-files.js';

/** A page's addresses are relative, so it needs its slash. So is the redirect, since a proxy may hide a prefix. */
function withFinalSlash(page: RequestHandler): RequestHandler {
  return (request, response, next) => {
    const [path = ''] = request.originalUrl.split('?');
    if (path.endsWith('/')) page(request, response, next);
    else response.redirect(301, `./${path.split('/').pop()}/`);
  };
}

type Choice = { readonly pathMethod: unknown };
type SwaggerSystem = { readonly oas3Actions: { setRequestBodyValue(choice: Choice): void } };

/**
 * Swagger UI keeps a form's empty fields as the body of the next content type, in place of its example.
 * This plug-in clears them. The browser gets its function as text, so that can use nothing outside itself.
 */
const FRESH_BODY = {
  statePlugins: {
    oas3: {
      wrapActions: {
        setRequestContentType: (choose: (choice: Choice) => void, system: SwaggerSystem) => (choice: Choice) => {
          choose(choice);
          system.oas3Actions.setRequestBodyValue({ pathMethod: choice.pathMethod });
        },
      },
    },
  },
};

export function addPages(router: Router): void {
  router.use(compression());
  router.get(
    '/',
    withFinalSlash((_, response) => response.sendFile(packageFile('dist/web/index.html'), { dotfiles: 'allow' })),
  );
  router.use('/assets', staticFiles(packageFile('dist/web'), { index: false, redirect: false }));
  router.get('/openapi.yaml', (_, response) =>
    response.type('application/yaml').sendFile(packageFile('openapi.yaml'), { dotfiles: 'allow' }),
  );
  // Relative, so that the app can be mounted anywhere. The validator would send the address to a third party.
  const options = {
    swaggerOptions: { url: '../openapi.yaml', validatorUrl: null, plugins: [FRESH_BODY] },
    customSiteTitle: 'mib2yang API',
    customCss: '.topbar { display: none }',
  };
  router.get('/docs', withFinalSlash(swaggerUi.setup(undefined, options)));
  router.use('/docs', swaggerUi.serveFiles(undefined, options));
}
