// The three ways to declare Shiro: its filter with `shiro.ini`, the older filter, and the factory bean in Spring's XML.
import {
  error,
  java,
  params as param,
  readParams,
  type ComponentDeclaration,
  type CompositeDefinition,
  type CompositeEnvironment,
  type CompositeFilter,
  type FindWired,
  type Position,
  type WiredObject,
  type WiredValue,
} from '../api/index.js';
import { readChains, type ChainSource } from './chains.js';
import { takesProperty } from './filter-kinds.js';
import { parseIni, type Entry, type Ini } from './ini.js';
import { defaultFilters, readMain, type Objects } from './main-section.js';
import { readIniResource } from './resources.js';
import { readSecurityManager } from './security-manager.js';
import { Fault, implied, invalid, itemsOf, Settings, unreadable, unsupported } from './settings.js';
import { configuredShiro } from './shiro-filter.js';
import { checkVersion, usesVersion2 } from './version.js';

const LISTENER = 'org.apache.shiro.web.env.EnvironmentLoaderListener';
const USUAL_LOCATIONS = ['/WEB-INF/shiro.ini', 'classpath:shiro.ini'];
const STATIC_MANAGER = { staticSecurityManagerEnabled: param.text({ doc: 'Accepted, and of no effect here.' }) };

export const shiroFilter: CompositeDefinition = {
  doc: 'Applies `WEB-INF/shiro.ini`, or the file that the context-param `shiroConfigLocations` names. See [Shiro](shiro.md).',
  params: STATIC_MANAGER,
  configure: (declaration, environment) =>
    triage(declaration, environment, () => {
      readParams(STATIC_MANAGER, 'ignored', declaration, environment);
      return fromIni(
        readIniResource(locationsOf(declaration.at, environment), declaration.at, environment),
        declaration.at,
        environment,
      );
    }),
};

const INI_PARAMS = {
  ...STATIC_MANAGER,
  config: param.text({ doc: 'The text of the file itself.' }),
  configPath: param.text({ doc: 'Where the file is.' }),
};

export const iniShiroFilter: CompositeDefinition = {
  doc: 'The form of that filter before Shiro 1.2, which needs no listener.',
  params: INI_PARAMS,
  configure: (declaration, environment) =>
    triage(declaration, environment, () => {
      const { configPath } = readParams(INI_PARAMS, 'ignored', declaration, environment) ?? {};
      const inline = declaration.params.find(({ name }) => name.text === 'config')?.value;
      const ini = inline?.text
        ? parseIni(inline.text, inline.at)
        : readIniResource(configPath ? [configPath] : USUAL_LOCATIONS, declaration.at, environment);
      return fromIni(ini, declaration.at, environment);
    }),
};

export const factoryBean: CompositeDefinition = {
  doc: "Shiro as a bean in Spring's XML, behind a `DelegatingFilterProxy`.",
  params: {},
  configure({ className }, { report }) {
    report(
      error(
        'SHIRO_INVALID',
        className.at,
        'this class is a bean, and no filter',
        'Declare a DelegatingFilterProxy for it.',
      ),
    );
    return undefined;
  },
  configureWired(object, find, environment) {
    const { name, className } = object;
    return triage({ name, className, params: [], at: name.at }, environment, () =>
      fromBean(new Settings(object), find, environment),
    );
  },
};

/** What only webxml lacks makes the filter an unported class, which can stay with Tomcat. */
async function triage(
  declaration: ComponentDeclaration,
  environment: CompositeEnvironment,
  read: () => Promise<CompositeFilter>,
): Promise<CompositeFilter | undefined> {
  try {
    checkVersion(environment);
    return await read();
  } catch (thrown) {
    if (!(thrown instanceof Fault)) throw thrown;
    if (thrown.finding.code === 'SHIRO_UNSUPPORTED') return environment.unresolvedFilter(declaration, thrown.finding);
    environment.report(thrown.finding);
    return undefined;
  }
}

function defaultsOf(at: Position, environment: CompositeEnvironment): Objects {
  const filters = defaultFilters(at);
  if (!usesVersion2(environment)) filters.delete('ip');
  return filters;
}

function locationsOf(at: Position, { deployment: { descriptor } }: CompositeEnvironment): readonly string[] {
  const setting = (wanted: string) => descriptor.contextParams.find(({ name }) => name.text === wanted)?.value;
  if (descriptor.listeners.length === 0)
    throw invalid(at, 'ShiroFilter has no listener to load its configuration', `Declare the listener ${LISTENER}.`);
  if (!descriptor.listeners.some(({ text }) => text === LISTENER))
    throw unsupported(at, 'ShiroFilter under a listener of your own', `Declare ${LISTENER}`);
  const own = setting('shiroEnvironmentClass');
  if (own && own.text !== 'org.apache.shiro.web.env.IniWebEnvironment')
    throw unsupported(own.at, 'an environment class of your own');
  const [first] = setting('shiroConfigLocations')?.text.split(',') ?? [];
  return first ? [java.trim(first)] : USUAL_LOCATIONS;
}

function asValue(object: WiredObject | undefined): WiredValue | undefined {
  return object && { kind: 'object', at: object.name.at, object };
}

function globalFiltersOf(settings: Settings): string[] {
  const value = settings.value('globalFilters');
  return (value ? itemsOf(value) : [{ kind: 'text', text: 'invalidRequest', at: settings.at } as const]).flatMap(
    (item) => {
      if (item.kind !== 'text') throw unreadable(item, 'globalFilters');
      return item.text.split(',').map(java.trim).filter(Boolean);
    },
  );
}

async function fromIni(ini: Ini, at: Position, environment: CompositeEnvironment): Promise<CompositeFilter> {
  const objects = defaultsOf(at, environment);
  const hasUsers = ini.has('users') || ini.has('roles');
  for (const name of ['securityManager', 'filterChainResolver', ...(hasUsers ? ['iniRealm'] : [])])
    objects.set(name, implied(name, at));
  readMain([...(ini.get('main') ?? ini.get('') ?? []), ...(ini.get('filters') ?? [])], objects);
  const settingsOf = (name: string): Settings => new Settings(objects.get(name) ?? implied(name, at));
  const resolver = settingsOf('filterChainResolver').requireClass();
  const source: ChainSource = {
    urls: ini.get('urls') ?? [],
    globalFilters: globalFiltersOf(resolver),
    at,
    find: (name) => asValue(objects.get(name)),
  };
  resolver.finish();
  // Shiro takes every object that is a realm. Of the application's own classes, only the names tell.
  const realms = [...objects.values()].filter(
    ({ name, className }) => /realm$/i.test(name.text) || /Realm\w*$/.test(className.text),
  );
  const manager = readSecurityManager(
    settingsOf('securityManager'),
    realms.flatMap((realm) => asValue(realm) ?? []),
    ini,
    environment,
  );
  return configuredShiro(await readChains(source, environment), manager);
}

async function fromBean(
  bean: Settings,
  findBean: FindWired,
  environment: CompositeEnvironment,
): Promise<CompositeFilter> {
  const { at } = bean;
  const managerBean = bean.object.properties.has('securityManager') ? bean.child('securityManager') : undefined;
  if (!managerBean) throw invalid(at, 'the bean has no securityManager', 'Set that property.');
  const given = bean.value('filters');
  if (given && given.kind !== 'map') throw unreadable(given, 'filters');
  const defaults = defaultsOf(at, environment);
  const urls = ['loginUrl', 'successUrl', 'unauthorizedUrl'].flatMap((name) => {
    const value = bean.value(name);
    return value && value.kind !== 'null' ? [[name, value] as const] : [];
  });

  /** Every bean that is a filter counts under its name, and gets the URLs that it does not set itself. */
  function find(name: string): WiredValue | undefined {
    const listed = given?.kind === 'map' ? given.entries.findLast(([key]) => key.text === name)?.[1] : undefined;
    const namesake = findBean(name);
    const isFilter =
      namesake?.kind !== 'object' || /Filter/.test(namesake.object.className.text) || !defaults.has(name);
    const value = listed ?? (isFilter ? namesake : undefined) ?? asValue(defaults.get(name));
    // Component scanning may supply it.
    if (!value) return { kind: 'unknown', at, reason: 'no bean of this name is declared' };
    for (const [property, url] of value.kind === 'object' ? urls : []) {
      if (value.kind === 'object' && takesProperty(value.object, property) && !value.object.properties.has(property))
        value.object.properties.set(property, url);
    }
    return value;
  }

  const source = { urls: urlsOf(bean), globalFilters: globalFiltersOf(bean), at, find };
  bean.finish();
  const manager = readSecurityManager(managerBean, [], undefined, environment);
  return configuredShiro(await readChains(source, environment), manager);
}

function urlsOf(bean: Settings): readonly Entry[] {
  const value = bean.value('filterChainDefinitionMap') ?? bean.value('filterChainDefinitions');
  if (!value) return [];
  if (value.kind === 'text') return parseIni(value.text, value.at, 'urls').get('urls') ?? [];
  if (value.kind !== 'map') throw unreadable(value, 'the chains');
  return value.entries.map(([key, chain]) => {
    if (chain.kind !== 'text') throw unreadable(chain, key.text);
    return { key: key.text, value: chain.text, at: key.at };
  });
}
