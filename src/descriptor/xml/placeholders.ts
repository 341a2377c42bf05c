export type PropertySource = (name: string) => string | undefined;

const MAX_ROUNDS = 20;
const MAX_LENGTH = 16 * 1024 * 1024;

/** The first `}` ends a placeholder. An open one is matched as well, so that it is scanned only once. */
const PLACEHOLDER = /\$\{([^}]*)(\}?)/g;

/** Fills in `${name}` and `${name:-default}` as Tomcat does: again in the result, and leaving what is unknown. */
export function fillPlaceholders(text: string, property: PropertySource): string {
  let current = text;
  for (let round = 0; round < MAX_ROUNDS && current.includes('${') && current.length <= MAX_LENGTH; round++) {
    const filled = current.replace(PLACEHOLDER, (whole, body: string, closer: string) =>
      closer === '' ? whole : (valueOf(body, property) ?? whole),
    );
    if (filled === current) break;
    current = filled;
  }
  return current;
}

function valueOf(body: string, property: PropertySource): string | undefined {
  const separator = body.indexOf(':-');
  if (separator < 0) return property(body);
  return property(body) ?? property(body.slice(0, separator)) ?? body.slice(separator + ':-'.length);
}

/** The name in the first `${name}` that is still there. */
export function unfilledName(text: string): string | undefined {
  const start = text.indexOf('${');
  const end = start < 0 ? -1 : text.indexOf('}', start);
  return end < 0 ? undefined : text.slice(start + 2, end);
}
