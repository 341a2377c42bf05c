import { messageOf } from '../../core/printable.js';
import type { ConfiguredFilter, Environment } from '../../filters/definition.js';
import { CLASS_NAME, CONFIGURE, isFilterDescription, type DescriptionSetup } from '../../filters/described-filter.js';
import type { Catalogue } from '../plan/catalogue.js';
import { loadFailure } from './instances.js';
import type { ClassResolver, ResolvedClass } from './resolver.js';
import { userFilter } from './user-filter.js';

/**
 * Under `evaluate`, imports the module that a delegating filter or its bean is bound to. If it describes a chain, the plan gets that
 * chain's rules as it would get those of the XML. `configured` is absent after an error.
 */
export async function describedFilter(
  resolved: ResolvedClass,
  resolver: ClassResolver,
  catalogue: Catalogue,
  { deployment, options, report }: Environment,
): Promise<(ResolvedClass & { configured: ConfiguredFilter | undefined }) | undefined> {
  const { declaration, implementation, status } = resolved;
  const isBean =
    declaration.className.text === declaration.name.text ||
    catalogue.find('filter', declaration.className.text)?.delegates;
  if (!options.evaluate || !isBean || status !== 'bound' || implementation.form !== 'module') return undefined;
  let exported: unknown;
  try {
    exported = await implementation.load();
  } catch (thrown) {
    loadFailure(resolved, `cannot be loaded: ${messageOf(thrown)}`, 'Mend the module.').findings.forEach(report);
    return { ...resolved, configured: undefined };
  }
  if (!isFilterDescription(exported)) return undefined;
  const adopt: DescriptionSetup['adopt'] = (filter, own, setup) => userFilter(resolver.adopt(own, filter), setup);
  const chain = resolver.runBuiltIn(resolved, exported[CLASS_NAME]);
  return { ...chain, configured: await exported[CONFIGURE]({ deployment, options, report, declaration, adopt }) };
}
