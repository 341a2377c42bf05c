// A rule that reads what another step sets decides otherwise if the two change places. These requests show that.
import { distinct } from '../../core/grouping.js';
import type { Policy } from '../../filters/policy.js';
import { viaProxy } from './addresses.js';
import { policiesOf, type Layout, type Part } from './layout.js';
import { inside } from './paths.js';
import { keyProbesOf } from './policies.js';
import { OUTSIDE_ADDRESS, type PartialProbe, type Template } from './template.js';

const MOST_PLACES = 3;
const MOST_SETTERS = 4;
const MOST_RULES = 50;
const OTHER_OUTSIDE_ADDRESS = '198.51.100.9';

function setsWhatIsRead(setter: Part, reader: Part): boolean {
  return setter !== reader && (setter.traits.sets?.some((facet) => reader.traits.reads?.includes(facet)) ?? false);
}

/** A request that the reader's rule is about, which also makes the setter change something. */
function combined(read: PartialProbe, set: PartialProbe): PartialProbe {
  return { ...read, ...set, from: set.from ?? read.from, headers: { ...read.headers, ...set.headers } };
}

function probesOfReader(policy: Policy, layout: Layout, path: string): PartialProbe[] {
  if (policy.kind === 'login') return policy.rules.slice(0, MOST_RULES).map((rule) => ({ path: rule.path }));
  // A rate limit needs two clients, and has its own scenarios.
  return policy.kind === 'rate' ? [] : keyProbesOf(policy, layout, path);
}

/** One client behind a proxy uses up its limit. That must cost it the next request, and cost another client nothing. */
function* twoClients(reader: Part, setter: Part, { client }: Layout, path: string): Iterable<Omit<Template, 'about'>> {
  for (const { requests } of policiesOf([reader], 'rate')) {
    for (const proxy of policiesOf([setter], 'proxy')) {
      const header = proxy.headers.address?.toLowerCase();
      if (header === undefined) continue;
      const from = (address: string): PartialProbe => ({ ...viaProxy(proxy, client, { [header]: address }), path });
      const before = [{ ...from(OUTSIDE_ADDRESS), count: requests }];
      for (const address of [OUTSIDE_ADDRESS, OTHER_OUTSIDE_ADDRESS]) yield { before, probe: from(address) };
    }
  }
}

/** @param places Paths to which the reader is mapped. */
export function* orderTemplates(reader: Part, places: readonly string[], layout: Layout): Iterable<Template> {
  for (const setter of layout.setters.filter((part) => setsWhatIsRead(part, reader)).slice(0, MOST_SETTERS)) {
    const about = { name: `its order with ${setter.name}` };
    const meets = (path: string): boolean => [reader, setter].every((part) => layout.partsAt(path).includes(part));
    const paths = [...places, ...setter.patterns.map(({ text }) => inside(text))];
    for (const path of distinct(paths, String).filter(meets).slice(0, MOST_PLACES)) {
      for (const template of twoClients(reader, setter, layout, path)) yield { about, ...template };
      const reads = [{}, ...reader.policies.flatMap((policy) => probesOfReader(policy, layout, path))];
      for (const set of setter.policies.flatMap((policy) => keyProbesOf(policy, layout, path))) {
        for (const read of reads) yield { about, probe: { path, ...combined(read, set) } };
      }
    }
  }
}
