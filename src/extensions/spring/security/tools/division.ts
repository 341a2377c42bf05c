// What `--fallback` needs to know of the chains.
import { quote } from '../../../../core/printable.js';
import type { Reason } from '../../../../core/refusal.js';
import type { FilterPart } from '../../../../filters/composite.js';
import type { DoFilter } from '../../../../filters/definition.js';
import type { Access } from '../access/expression.js';
import { grants, imaginedSubject } from '../access/grants.js';
import { controllerReadings } from '../controller-readings.js';
import { firstMatch } from '../matchers.js';
import type { AccessRule, ChainModel, SecurityModel } from '../model.js';
import { asMatched } from '../readings.js';
import { asksAddress, filtersOf, usesSession } from './description.js';
import { exampleOf } from './routes.js';

/** Where the path alone cannot tell which chain a request gets, each that it might get. */
export function chainsAt(chains: readonly ChainModel[], path: string): ChainModel[] {
  const possible: ChainModel[] = [];
  for (const chain of chains) {
    const { route } = chain.matcher;
    const isKnown = route !== undefined && !route.isPartial;
    if (isKnown && !route.matchesPath(path)) continue;
    possible.push(chain);
    if (isKnown && route.method === undefined) break;
  }
  return possible;
}

export function partsOf(chains: readonly ChainModel[]): FilterPart[] {
  return chains.map((chain) => {
    const { http, matcher } = chain;
    const isEverything = matcher.route?.pattern === '/**';
    return {
      pattern: matcher.route?.pattern ?? matcher.description,
      sample: matcher.route && !isEverything ? exampleOf(matcher.route) : undefined,
      usesSession:
        (http !== undefined && usesSession(http)) || filtersOf(chain).some(({ traits }) => traits.usesSession),
      covers: (path) => chainsAt(chains, path).includes(chain),
    };
  });
}

/** The verdict of a comparison between `request.remoteAddr` and text. */
function addressComparison(access: Access & { kind: 'equal' }, address: string): boolean | undefined {
  const isKnown = [access.left, access.right].every(({ kind }) => kind === 'address' || kind === 'text');
  return isKnown ? grants(access, imaginedSubject({ address: () => address })) : undefined;
}

/** Undefined where it depends on more than the address. */
function verdictFor(access: Access, address: string): boolean | undefined {
  if (access.kind === 'constant') return access.granted;
  if (access.kind === 'address') return access.range.has(address);
  if (access.kind === 'equal') return addressComparison(access, address);
  if (access.kind === 'not') {
    const inner = verdictFor(access.operand, address);
    return inner === undefined ? undefined : !inner;
  }
  if (!('operands' in access)) return undefined;
  const deciding = access.kind === 'or';
  const verdicts = access.operands.map((operand) => verdictFor(operand, address));
  return verdicts.includes(deciding) ? deciding : verdicts.includes(undefined) ? undefined : !deciding;
}

/** Whether no other address would bring the expression closer to `wanted`, whoever the user is. */
function isBestPlaced(access: Access, address: string, wanted = true): boolean {
  if (!asksAddress(access) || verdictFor(access, address) === wanted) return true;
  if (access.kind === 'not') return isBestPlaced(access.operand, address, !wanted);
  return 'operands' in access && access.operands.every((operand) => isBestPlaced(operand, address, wanted));
}

function rulesOf({ http, rules }: ChainModel): readonly AccessRule[] {
  return http?.authorization?.rules ?? rules ?? [];
}

function hasAddress(access: AccessRule['access'] | undefined): access is Access {
  return typeof access === 'object' && asksAddress(access);
}

/**
 * `hasIpAddress`, for a request on its way to Tomcat. Who the user is, only Tomcat knows. So where the user could make
 * up for the address, the request goes on only if Tomcat will see that address too.
 */
export function addressRules(model: SecurityModel, isClientSeen: boolean): DoFilter | undefined {
  const { chains } = model;
  if (!chains.flatMap(rulesOf).some(({ access }) => hasAddress(access))) return undefined;
  return function doFilter(request, response, rest) {
    const address = request.getRemoteAddr();
    for (const reading of [asMatched(model, request), ...controllerReadings(request)]) {
      const chain = firstMatch(chains, reading);
      const rule = chain && firstMatch(rulesOf(chain), reading);
      if (!rule || !hasAddress(rule.access)) continue;
      const verdict = verdictFor(rule.access, address);
      if (verdict ?? (isClientSeen || isBestPlaced(rule.access, address))) continue;
      return rest.refuse(request, response, 403, denial(rule, address, verdict === false));
    }
    return rest.doFilter(request, response);
  };
}

function denial({ matcher, text, at }: AccessRule, address: string, isCertain: boolean): Reason {
  const outcome = isCertain ? `admits nobody from ${address}` : "Tomcat would judge by this process's address";
  return {
    code: 'SPRING_ACCESS_DENIED',
    parameter: 'access',
    value: address,
    message: `${matcher.description} has the access ${quote(text)}, which ${outcome}`,
    fix: isCertain
      ? 'Widen hasIpAddress, if this client is to be admitted.'
      : 'Give Tomcat a RemoteIpValve, and show it with --conf.',
    at,
  };
}
