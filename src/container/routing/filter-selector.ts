import type { DispatcherType, FilterMapping } from '../../descriptor/model.js';
import { extensionOf, parseUrlPattern } from '../../descriptor/url-pattern.js';
import { PrefixMap } from './prefix-map.js';

/** The mappings that share one pattern, by their place in the descriptor. */
interface Bucket {
  readonly id: number;
  readonly mappings: number[];
}

const DISPATCHERS: readonly DispatcherType[] = ['REQUEST', 'FORWARD', 'INCLUDE', 'ERROR', 'ASYNC'];

/** Says which filters a request meets, at a cost that does not depend on the number of mappings. */
export class FilterSelector {
  readonly #exact = new Map<string, Bucket>();
  readonly #prefixes = new PrefixMap<Bucket>();
  readonly #extensions = new Map<string, Bucket>();
  readonly #byServlet = new Map<string, Bucket>();
  #bucketCount = 0;

  constructor(private readonly mappings: readonly FilterMapping[]) {
    for (const [index, { urlPatterns, servletNames }] of mappings.entries()) {
      for (const { text } of urlPatterns) this.#bucketOfPattern(text).mappings.push(index);
      // The context's own path without its slash can reach a servlet on `/*`.
      if (urlPatterns.some(({ text }) => text === '')) this.#bucket(this.#exact, '').mappings.push(index);
      for (const { text } of servletNames) this.#bucket(this.#byServlet, text).mappings.push(index);
    }
  }

  /**
   * Equal for requests that `select` cannot tell apart under one servlet, so that a chain is laid out once.
   * There are only as many keys as the descriptor allows, whatever clients send.
   */
  keyOf(path: string | undefined, dispatcher: DispatcherType): number {
    const exact = path !== undefined && this.#exact.size > 0 ? this.#exact.get(path) : undefined;
    const region = path === undefined ? 0 : ((exact ?? this.#prefixes.longestOf(path))?.id ?? -1) + 2;
    const extension = (this.#extensionBucket(path)?.id ?? -1) + 1;
    return (extension * (this.#bucketCount + 2) + region) * DISPATCHERS.length + DISPATCHERS.indexOf(dispatcher);
  }

  /**
   * The filters' names in running order: those mapped by URL, then those mapped by servlet, each once.
   * @param path Absent for a named dispatcher.
   */
  select(path: string | undefined, servletName: string | undefined, dispatcher: DispatcherType): string[] {
    const byUrl = path === undefined ? [] : [this.#exact.get(path), ...this.#prefixes.allOf(path)];
    const byServlet = servletName === undefined ? [] : [this.#byServlet.get(servletName), this.#byServlet.get('*')];
    const names = [[...byUrl, this.#extensionBucket(path)], byServlet]
      .flatMap((buckets) => buckets.flatMap((bucket) => bucket?.mappings ?? []).sort((one, other) => one - other))
      .flatMap((index) => this.mappings[index] ?? [])
      .filter(({ dispatchers }) => dispatchers.includes(dispatcher))
      .map(({ filterName }) => filterName.text);
    return [...new Set(names)];
  }

  #extensionBucket(path: string | undefined): Bucket | undefined {
    const extension = path !== undefined && this.#extensions.size > 0 ? extensionOf(path) : undefined;
    return extension ? this.#extensions.get(extension) : undefined;
  }

  #bucketOfPattern(text: string): Bucket {
    const pattern = parseUrlPattern(text);
    if (pattern.kind === 'prefix') return this.#bucket(this.#prefixes, pattern.prefix);
    if (pattern.kind === 'extension') return this.#bucket(this.#extensions, pattern.extension);
    // For a filter, `/` is no catch-all: like the empty pattern, it matches the root alone.
    return this.#bucket(this.#exact, pattern.kind === 'exact' ? pattern.path : '/');
  }

  #bucket(buckets: PrefixMap<Bucket> | Map<string, Bucket>, key: string): Bucket {
    const bucket = buckets.get(key) ?? { id: this.#bucketCount++, mappings: [] };
    buckets.set(key, bucket);
    return bucket;
  }
}
