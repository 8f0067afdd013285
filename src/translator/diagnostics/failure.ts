export type FailureKind =
  /** An unknown option, a bad value, or a request that makes no sense. */
  | 'usage'
  | 'too-large'
  | 'not-found'
  | 'conflict'
  /** The module cache cannot be reached. */
  | 'unavailable'
  | 'damaged'
  | 'timeout'
  | 'busy';

/** A failure of a whole call. Faults in a module are diagnostics instead. */
export class Mib2yangError extends Error {
  override readonly name = 'Mib2yangError';

  constructor(
    readonly kind: FailureKind,
    message: string,
    /** For a definition that was not found: the modules to get. It is empty if any module may have the definition. */
    readonly missing?: readonly string[],
  ) {
    super(message);
  }

  /** The package has several bundles, each with its own copy of this class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Error && value.name === 'Mib2yangError';
  }
}

export function isFailure(error: unknown, kind?: FailureKind): error is Mib2yangError {
  return error instanceof Mib2yangError && (kind === undefined || error.kind === kind);
}

/** For a `catch`: a failure of this kind gives undefined, and any other error goes on. */
export const ignoring =
  (kind: FailureKind) =>
  (error: unknown): undefined => {
    if (!isFailure(error, kind)) throw error;
  };

/** `setting` is the name of the limit that `excess` passes. */
export const overLimit = (excess: string, setting: string, kind: FailureKind = 'too-large'): Mib2yangError =>
  new Mib2yangError(kind, `${excess}, the limit that ${setting} sets`);

/** The code of a system error, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  const code = typeof error === 'object' && error !== null && 'code' in error ? error.code : undefined;
  return typeof code === 'string' ? code : undefined;
}

export const stackOf = (error: unknown): string => (error instanceof Error && error.stack) || String(error);

/** Node reports a refused connection to several addresses as an error with a code but no message. */
export const messageOf = (error: unknown): string =>
  (error instanceof Error && error.message) || errorCode(error) || String(error);

export const STORE_FAILURE = 'the module cache (store) cannot be used';

/** The cause names paths and hosts, so the service logs it and does not send it. */
export const storeFailure = (cause: string): Mib2yangError =>
  Object.assign(new Mib2yangError('unavailable', `${STORE_FAILURE}: ${cause}`), { isOfStore: true });

export const isStoreFailure = (error: Mib2yangError): boolean => 'isOfStore' in error;
