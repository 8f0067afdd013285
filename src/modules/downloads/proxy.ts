/** The proxies that the environment names, as plain data. */
import { Mib2yangError } from '../../translator/diagnostics/failure.js';
import { checkPassword } from './url-password.js';

/** An empty string stands for none. */
export interface ProxySettings {
  readonly httpProxy: string;
  readonly httpsProxy: string;
  /** Hosts, separated by commas. Each covers its subdomains and may have a port. `*` matches every host. */
  readonly noProxy: string;
}

/** As in curl, the lower-case variable wins. */
const variable = (env: NodeJS.ProcessEnv, name: string): string => env[name.toLowerCase()] || env[name] || '';

function proxyUrl(env: NodeJS.ProcessEnv, name: string): string {
  const value = variable(env, name);
  if (value === '') return '';
  const url = value.includes('://') ? value : `http://${value}`;
  if (/^https?:/i.test(url) && URL.canParse(url)) return checkPassword(url, name);
  // The value may hold a password, so it is not quoted.
  throw new Mib2yangError('usage', `${name}: expected an http or https URL, or HOST:PORT`);
}

export function proxySettings(env: NodeJS.ProcessEnv): ProxySettings | undefined {
  const httpProxy = proxyUrl(env, 'HTTP_PROXY');
  const httpsProxy = proxyUrl(env, 'HTTPS_PROXY');
  return httpProxy || httpsProxy ? { httpProxy, httpsProxy, noProxy: variable(env, 'NO_PROXY') } : undefined;
}
