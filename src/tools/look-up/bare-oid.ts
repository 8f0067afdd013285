const IN_PROSE = /^(?:OID\s*[:=]\s*)?["'“‘`(<]?(\.?(?:[0-2]|iso)(?:\.\d+)+)\.?["'”’`)>]?[.,;]?$/i;

/** The numeric OID that a query is, also if it was copied from prose: in quotes, after `OID:` or before a full stop. */
export const bareOid = (query: string): string | undefined => IN_PROSE.exec(query.trim())?.[1];
