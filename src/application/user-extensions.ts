// Loads what `--extension` names.
import { importDefault } from '../container/classes/modules.js';
import { findModule } from '../container/classes/packages.js';
import { userFilter } from '../container/classes/user-filter.js';
import { Catalogue } from '../container/plan/catalogue.js';
import type { Extension } from '../container/plan/extension.js';
import { UsageError } from '../core/errors.js';
import { error } from '../core/finding.js';
import { isRecord } from '../core/option-check.js';
import { messageOf, quote } from '../core/printable.js';
import type { ExtensionDefinition } from '../extensions/api/define.js';
import type { CatalogueEntry } from '../filters/catalogue.js';
import type { CompositeDefinition } from '../filters/composite.js';
import { fromDefinition } from './from-definition.js';

export async function withUserExtensions(builtIn: Catalogue, given: readonly (string | object)[]): Promise<Catalogue> {
  let catalogue = builtIn;
  const seen = new Set<unknown>();
  for (const each of given) {
    const label = typeof each === 'string' ? `--extension ${quote(each)}` : 'an entry of "extensions"';
    const exported = typeof each === 'string' ? await importExtension(each, label) : each;
    // A flag and the file of options may both name it.
    if (seen.has(exported)) continue;
    seen.add(exported);
    const extension = fromDefinition(checked(exported, label));
    assertNewClasses(extension, catalogue, label);
    catalogue = new Catalogue([...catalogue.extensions, { ...extension, filters: extension.filters?.map(watched) }]);
  }
  return catalogue;
}

async function importExtension(specifier: string, label: string): Promise<unknown> {
  const file = findModule(specifier);
  if (file === undefined) throw new UsageError(`${label}: this is neither a file nor an installed package`);
  try {
    return await importDefault(file);
  } catch (thrown) {
    throw new UsageError(`${label}: the module cannot be loaded: ${messageOf(thrown)}`);
  }
}

function isNameList(value: unknown): boolean {
  return Array.isArray(value) && value.every((name) => typeof name === 'string');
}

function faultOf(exported: unknown): string | undefined {
  if (!isRecord(exported) || typeof exported.name !== 'string' || !Array.isArray(exported.filters)) {
    return 'it is not an extension. Export defineExtension({ name, filters }) as the default';
  }
  if (!isNameList(exported.listeners ?? [])) return '"listeners" has to be a list of class names';
  for (const [index, filter] of (exported.filters as unknown[]).entries()) {
    const place = `filters[${index}]`;
    if (!isRecord(filter) || typeof (filter.configure ?? filter.load) !== 'function') {
      return `${place} is not a filter. Make it with defineFilter`;
    }
    if (!isNameList(filter.classNames))
      return `${place} needs "classNames", a list of the Java classes that it stands for`;
    if (![undefined, 'filter', 'valve'].includes(filter.kind as string))
      return `the kind of ${place} has to be "filter" or "valve"`;
  }
  return undefined;
}

function checked(exported: unknown, label: string): ExtensionDefinition {
  const fault = faultOf(exported);
  if (fault !== undefined) throw new UsageError(`${label}: ${fault}`);
  return exported as ExtensionDefinition;
}

/** Otherwise one of two guards would be dropped without a word. */
function assertNewClasses({ filters = [] }: Extension, catalogue: Catalogue, label: string): void {
  const taken = new Set(catalogue.filters.flatMap(({ classNames }) => classNames));
  for (const className of filters.flatMap(({ classNames }) => classNames)) {
    if (taken.has(className)) {
      throw new UsageError(`${label}: ${quote(className)} is built in already. To replace a class, use --bind`);
    }
    taken.add(className);
  }
}

/** A slip in an extension is caught as one in a ported class is: it gives an error, and never an admission. */
function watched(entry: CatalogueEntry): CatalogueEntry {
  const kind = entry.kind === 'valve' ? 'valve' : 'filter';

  const configure: CompositeDefinition['configure'] = async (declaration, environment) => {
    try {
      const configured = await (await entry.load()).configure(declaration, environment);
      return (
        configured && {
          ...configured,
          // A guard that is taken for none would be left out when an ambiguous path is judged.
          traits: { ...configured.traits, guards: configured.traits.guards ?? true },
          create(runtime) {
            const load = async (): Promise<object> => ({ doFilter: await configured.create(runtime) });
            const filter = userFilter({
              kind,
              declaration,
              status: 'built-in',
              implementation: { form: 'module', load },
            });
            return filter.create({ ...runtime, runsUserCode: true });
          },
        }
      );
    } catch (thrown) {
      const message = `the extension failed to configure ${quote(declaration.name.text)}: ${messageOf(thrown)}`;
      environment.report(error('CLASS_LOAD_FAILED', declaration.className.at, message, 'Mend the extension.'));
      return undefined;
    }
  };

  return { ...entry, load: async () => ({ ...(await entry.load()), configure }) };
}
