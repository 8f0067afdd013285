import type { Route } from './route.js';
import { dataRoute } from './routes/data.js';
import { diffRoute, revisionsRoute } from './routes/diff.js';
import { lintRoute } from './routes/lint.js';
import { lookUpRoute } from './routes/look-up.js';
import { addRoute, fetchRoute } from './routes/modules.js';
import { searchRoute } from './routes/search.js';
import { textsRoute } from './routes/texts.js';
import { moduleRoute, translateRoute } from './routes/translate.js';
import { trapsRoute } from './routes/traps.js';
import type { RoutedQuestion } from './workers/protocol.js';

export const ROUTES: readonly Route[] = [
  translateRoute,
  moduleRoute,
  lintRoute,
  textsRoute,
  lookUpRoute,
  searchRoute,
  dataRoute,
  trapsRoute,
  diffRoute,
  revisionsRoute,
  addRoute,
  fetchRoute,
];

export function routeOf({ route: path }: RoutedQuestion): Route {
  const route = ROUTES.find((one) => one.path === path);
  if (!route) throw new Error(`there is no route ${path}`);
  return route;
}
