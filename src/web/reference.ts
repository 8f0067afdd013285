/** The build takes these from the tables of codes and formats. */
declare const BUILT_EXPLANATIONS: Readonly<Record<string, { readonly cause: string; readonly outcome: string }>>;
declare const BUILT_FORMATS: readonly string[];

export const EXPLANATIONS = BUILT_EXPLANATIONS;
export const FORMATS = BUILT_FORMATS;
