import type { RequestHandler } from 'express';

/** Any parameter of a media type but its weight (RFC 9110 sections 5.6.6 and 12.5.1). */
const PARAMETER = /;\s*(?!q=)[^\s=;,]+=(?:"(?:\\.|[^"\\])*"|[^;,]*)/gi;

/** No two of our replies differ by a parameter such as `charset`, but Express would let one rule out its type. */
export const ignoreAcceptParameters: RequestHandler = ({ headers }, _, next) => {
  if (headers.accept) headers.accept = headers.accept.replace(PARAMETER, '');
  next();
};
