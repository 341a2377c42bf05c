// The chains of an application: its `<http>` elements, or the `<filter-chain>`s of a `FilterChainProxy` bean.
import type { XmlElement } from '../../../../descriptor/xml-model.js';
import type { BeanValue } from '../../beans/bean.js';
import { childrenNamed, isElement } from '../../beans/elements.js';
import { unsupported } from '../../beans/fault.js';
import { tokens } from '../../tokens.js';
import { ANY_REQUEST, type RequestMatcher } from '../matchers.js';
import type { ChainModel, SecurityModel } from '../model.js';
import { versionedRegex } from '../old-matchers.js';
import { BeanSettings } from './beans.js';
import { SecurityElement } from './element.js';
import { firewallBean } from './firewall.js';
import { readHttp } from './http.js';
import { readMatcher, syntaxOf, type Syntax } from './matchers.js';
import { withFilters } from './placed-filters.js';
import type { Reading } from './reading.js';

/** Its matcher is absent if it could not be read. */
export type ReadChain = Omit<ChainModel, 'matcher'> & {
  readonly matcher?: RequestMatcher;
  readonly element: XmlElement;
};

/** Reads one element. The reading is that element's own, so that its problems do not count against the others. */
export type ChainReader = (reading: Reading) => Promise<ReadChain[]>;

/** In version 3.0, `filters="none"` makes a chain of its own, ahead of the one that has the filters. */
function unfilteredChains(http: SecurityElement, syntax: Syntax, element: XmlElement): ReadChain[] {
  return http
    .children('intercept-url')
    .filter((url) => url.choice('filters', ['none']))
    .map((url) => ({ at: url.at, element, matcher: readMatcher(url, syntax, false) }));
}

export function httpReader(element: XmlElement): ChainReader {
  return async (reading) => {
    const { matchesUrls } = reading.generation;
    const http = new SecurityElement(element, reading);
    http.ignore('name', 'observation-registry-ref');
    const syntax = syntaxOf(http);
    const isEverything = matchesUrls && syntax !== 'ant' && syntax !== 'exactCaseAnt';
    const matcher = isEverything ? versionedRegex('/.*', undefined, reading) : readMatcher(http, syntax, false);
    const { at } = element;
    if (http.choice('security', ['none'])) {
      if (http.hasChildren) http.reject('a chain without security has no children', 'Remove them, or security="none".');
      http.rejectUnknownNames();
      return [{ at, element, matcher }];
    }
    const unfiltered = matchesUrls ? unfilteredChains(http, syntax, element) : [];
    const model = await readHttp(http, syntax);
    http.finish();
    return [...unfiltered, { at, element, matcher, http: model }];
  };
}

function filterChainReader(element: XmlElement, map: XmlElement | undefined): ChainReader {
  return async (reading) => {
    const chain = new SecurityElement(element, reading);
    const { at } = element;
    const syntax = map ? syntaxOf(new SecurityElement(map, reading), 'ant') : 'ant';
    const matcher =
      chain.has('pattern') || chain.has('request-matcher-ref') ? readMatcher(chain, syntax, false) : ANY_REQUEST;
    const listed = chain.required('filters');
    chain.finish();
    if (!listed || listed.text === 'none') return [{ at, element, matcher }];
    const beans = tokens(listed.text).map((text, order) => ({
      order,
      value: reading.context.ref({ text, at: listed.at }),
    }));
    return [{ at, element, matcher, http: await withFilters(undefined, at, beans, reading) }];
  };
}

/** Throws a `BeanFault`. */
export function readChainProxy(
  value: BeanValue,
  reading: Reading,
): { readers: ChainReader[]; firewall?: SecurityModel['firewall'] } {
  const bean = new BeanSettings(value.bean(), reading);
  const [map] = value.element ? childrenNamed(value.element, 'filter-chain-map') : [];
  const listed = map ? undefined : bean.required('filterChains', 0);
  const elements = map ? childrenNamed(map, 'filter-chain') : (listed?.list().map(({ element }) => element) ?? []);
  const firewall = bean.bean(firewallBean, 'firewall');
  bean.finish();
  const readers = elements.map((element) => {
    if (element && isElement(element, 'security', 'filter-chain')) return filterChainReader(element, map);
    throw unsupported(
      element?.at ?? value.at,
      'this kind of chain',
      'Write it as <filter-chain pattern="…" filters="…"/>.',
    );
  });
  return { readers, firewall };
}
