import path from 'node:path';
import { UsageError } from '../../core/errors.js';
import { quote } from '../../core/printable.js';
import { policiesOf, type Layout } from '../generate/layout.js';
import { readText } from '../read-text.js';
import type { Case } from '../scenario.js';
import { readAccessLog } from './access-log.js';
import { probeOf, type SecretNames } from './captured.js';
import { readHar } from './har.js';

function secretNames(layouts: readonly Layout[]): SecretNames {
  const parts = layouts.flatMap((layout) => layout.parts);
  const lowered = (names: readonly (string | undefined)[]): string[] =>
    names.flatMap((name) => name?.toLowerCase() ?? []);
  return {
    nonces: lowered(policiesOf(parts, 'nonce').flatMap(({ header, parameter }) => [header, parameter])),
    passwords: lowered(policiesOf(parts, 'login').map(({ form }) => form?.passwordParameter)),
  };
}

/** A log in JSON has an object on each line, and none of them is called `log` and holds entries. */
function isHar(text: string): boolean {
  return (
    /^\s*\{/.test(text) &&
    !/^\s*\{.*"(?:request|path)":\s*"[^"]*\/.*\}\s*$/m.test(text.slice(0, 4096).split('"entries"')[0] ?? '')
  );
}

/**
 * The requests of a HAR file or an access log, and a note of those that were left out.
 * @param keepsClients Whether a request can come from the address in the log.
 */
export function readRequestFile(
  file: string,
  layouts: readonly [Layout, ...Layout[]],
  keepsClients: boolean,
): { cases: Case[]; notes: string[] } {
  const text = readText(file, 'the file of requests');
  const items = isHar(text) ? readHar(text, file) : readAccessLog(text);
  if (!items.some(Boolean)) throw new UsageError(`${quote(file)} holds no request: give a HAR file or an access log`);
  const secrets = secretNames(layouts);
  const rule = { name: `the requests of ${path.basename(file)}` };
  const cases: Case[] = [];
  const leftOut = new Map<string, number>();
  for (const item of items) {
    const probe = item
      ? probeOf(keepsClients ? item : { ...item, from: undefined }, layouts[0].plan.deployment.contextPath, secrets)
      : 'unreadable';
    if (typeof probe === 'string') leftOut.set(probe, (leftOut.get(probe) ?? 0) + 1);
    else cases.push({ rule, scenario: { probes: [probe] } });
  }
  const counts = [...leftOut].map(([reason, count]) => `${count} ${reason}`).join(', ');
  return { cases, notes: counts === '' ? [] : [`Left out of ${quote(file)}: ${counts}.`] };
}
