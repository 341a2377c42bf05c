import { warning } from '../core/finding.js';
import type { Descriptor, FilterMapping } from './model.js';
import { assemble } from './web/assemble.js';
import {
  apiOf,
  attributeOf,
  readDocument,
  type DescriptorContext,
  type Source,
  type WebDocument,
} from './web/document.js';
import { ElementReader } from './web/element-reader.js';
import type { Layer } from './web/layer.js';
import { mergeLayers } from './web/merge.js';
import { orderFragments, type Fragment } from './web/ordering.js';
import { readLayer } from './web/read-layer.js';
import { withLeadingSlashes } from './web/servlet-2-2.js';
import { stockDefaults } from './web/stock-defaults.js';
import { validate } from './web/validate.js';

export type { Source };

export interface DescriptorSources {
  /** The application's `web.xml`, whether or not it exists. */
  readonly file: string;
  readonly main?: Source;
  /** `conf/web.xml`, then the host's `web.xml.default`. */
  readonly defaults: readonly Source[];
  /** Whether there is no `conf/web.xml`, so that the stock defaults stand for it. */
  readonly stock: boolean;
  readonly tomcatWeb?: Source;
  readonly jars: readonly { readonly name: string; readonly fragment?: Source }[];
  /** Adds what annotations declare: those of the application's own classes to `web.xml`, a jar's to its fragment. */
  annotate?(this: void, layer: Layer, jar?: string): void;
}

export interface DescriptorReading {
  /** After an error, as much as could be read. */
  readonly descriptor: Descriptor;
  /** The jars that `<absolute-ordering>` keeps. */
  readonly scannedJars: readonly string[];
}

/** Merges `web.xml` over its fragments, `tomcat-web.xml` and the defaults, each of which yields to those before it. */
export function readDescriptor(sources: DescriptorSources, context: DescriptorContext): DescriptorReading {
  const { report } = context;
  const readWebApp = (source?: Source): WebDocument | undefined => source && readDocument(source, 'web-app', context);
  const main = readWebApp(sources.main);
  const layer = readLayer([main], report);
  const metadataComplete = main !== undefined && attributeOf(main, 'metadata-complete') === 'true';

  const fragments = readFragments(sources, main, context);
  const fragmentLayers = fragments.map((fragment) => fragment.layer);
  if (!metadataComplete) {
    sources.annotate?.(layer);
    for (const fragment of fragments) sources.annotate?.(fragment.layer, fragment.jar);
    mergeLayers(layer, fragmentLayers, report);
    layer.welcomeFiles = [layer, ...fragmentLayers].flatMap(({ welcomeFiles }) => welcomeFiles);
  }
  const ownServlets = new Set(layer.servlets.keys());
  const defaults = sources.stock ? [stockDefaults(context.tomcat), ...sources.defaults] : sources.defaults;
  for (const files of [[sources.tomcatWeb], defaults]) {
    mergeDefaults(layer, readLayer(files.map(readWebApp), report), context);
  }

  const version = main && (main.dtd ?? attributeOf(main, 'version'));
  const origin = {
    file: sources.file,
    api: main && apiOf(main),
    version,
    metadataComplete,
    stockMimeTypes: sources.stock,
  };
  const assembled = assemble(layer, origin, context);
  const descriptor = main?.dtd === '2.2' ? withLeadingSlashes(assembled) : assembled;
  // What an unreadable file declares would be reported as missing.
  if (main || !sources.main) validate(descriptor, layer, report);
  const filterMappings = descriptor.filterMappings.map((mapping) => withKnownPatterns(mapping, context));
  const servlets = descriptor.servlets.map((each) =>
    ownServlets.has(each.name.text) ? each : { ...each, isDefault: true },
  );
  return { descriptor: { ...descriptor, filterMappings, servlets }, scannedJars: fragments.map(({ jar }) => jar) };
}

function withKnownPatterns(mapping: FilterMapping, { tomcat, report }: DescriptorContext): FilterMapping {
  const empty = mapping.urlPatterns.find(({ text }) => text === '');
  if (!empty || tomcat.has('emptyFilterPattern')) return mapping;
  const message = `in Tomcat ${tomcat.name}, a filter's empty pattern does not match the context root`;
  report(warning('MAPPING_NO_EFFECT', empty.at, message, 'Write "/" for the root alone, or "/*" for everything.'));
  return { ...mapping, urlPatterns: mapping.urlPatterns.filter(({ text }) => text !== '') };
}

function readFragments(
  { jars }: DescriptorSources,
  main: WebDocument | undefined,
  context: DescriptorContext,
): Fragment[] {
  const absolute = main && new ElementReader(context.report).only(main.root, 'absolute-ordering');
  // Only an empty <absolute-ordering> keeps Tomcat from parsing the fragments.
  if (absolute?.children.length === 0) return [];
  const fragments = jars.map(({ name, fragment }) => {
    const document = fragment && readDocument(fragment, 'web-fragment', context);
    return { jar: name, root: document?.root, layer: readLayer([document], context.report) };
  });
  return orderFragments(fragments, absolute, context.report);
}

function mergeDefaults(layer: Layer, defaults: Layer, { report }: DescriptorContext): void {
  mergeLayers(layer, [defaults], report);
  if (layer.welcomeFiles.length === 0) layer.welcomeFiles = defaults.welcomeFiles;
}
