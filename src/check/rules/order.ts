// What one step needs of those before it. The traits say who reads and who sets; no class is named here.
import { warning, type Finding } from '../../core/finding.js';
import { quote } from '../../core/printable.js';
import type { Facet } from '../../filters/definition.js';
import type { AddressSet } from '../../filters/policy.js';
import { policiesOf, titleOf } from '../components.js';
import type { Stop } from '../mappings.js';
import { reads, type Survey, type Way } from '../survey.js';

const FORWARDED: ReadonlyMap<Facet, string> = new Map([
  ['address', "the client's address"],
  ['scheme', 'the scheme'],
  ['host', 'the host'],
]);

export function* checkOrder({ ways }: Survey): Iterable<Finding> {
  for (const way of ways) {
    for (const [facet, what] of FORWARDED) {
      const index = way.stops.findIndex(({ component }) => component.traits.sets?.includes(facet));
      const setter = way.stops[index];
      if (!setter) continue;
      for (const reader of way.stops.slice(0, index)) {
        if (!reads(reader, facet) || admitsOnlyTheProxy(reader, setter)) continue;
        const message = `${titleOf(reader.component)} reads ${what} before ${titleOf(setter.component)} sets it`;
        yield readBeforeSet(way, reader, setter, `${message}, and so sees the proxy's`);
      }
    }
  }
}

export function readBeforeSet(way: Way, reader: Stop, setter: Stop, message: string): Finding {
  const guarantee = [...way.demands.values()].find(({ transport }) => transport)?.transport;
  const at = reader.component.kind === 'constraints' && guarantee ? guarantee.at : reader.at;
  return warning('ORDER_READ_BEFORE_SET', at, `on ${quote(way.label)}, ${message}`, runFirst(setter, reader));
}

/** How to make `late` run before `early`. */
export function runFirst(late: Stop, early: Stop): string {
  const title = titleOf(late.component);
  if (late.component.kind === 'valve') return `Move ${title} above it, or into an outer element of server.xml.`;
  if (late.component.kind === 'front') return 'A servlet runs after every filter: configure this in a filter instead.';
  if (early.component.kind !== 'filter') return 'Filters run after all valves and constraints: use a valve instead.';
  const how = late.byServlet ? ', and map it by <url-pattern>: mappings by <servlet-name> run last' : '';
  return `Move the <filter-mapping> of ${title}, on line ${late.at.line}, above this one${how}.`;
}

function sourceOf(set: AddressSet | undefined): string | undefined {
  return set?.form === 'pattern' ? set.pattern.source : set?.ranges.join();
}

/** An address rule that names the proxies themselves is meant to see the peer. */
function admitsOnlyTheProxy(reader: Stop, setter: Stop): boolean {
  const allowed = sourceOf(policiesOf(reader.component, 'address')[0]?.allow.value);
  const believed = sourceOf(policiesOf(setter.component, 'proxy')[0]?.internalProxies?.value);
  return allowed !== undefined && allowed === believed;
}
