import { error, note, warning, type Report } from '../../core/finding.js';
import { distinct } from '../../core/grouping.js';
import type { Located } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import type {
  ComponentDeclaration,
  Descriptor,
  MultipartConfig,
  Param,
  ServletDeclaration,
  ServletMapping,
} from '../model.js';
import type { DescriptorContext } from './document.js';
import type { Component, Layer } from './layer.js';
import { sessionConfigOf } from './session-config.js';

/** What is known of the application's own file rather than of the merge. */
type Origin = Pick<Descriptor, 'file' | 'api' | 'version' | 'metadataComplete' | 'stockMimeTypes'>;

/** Turns the merged layers into the model. */
export function assemble(layer: Layer, origin: Origin, { tomcat, report }: DescriptorContext): Descriptor {
  const { settings } = layer;
  return {
    ...origin,
    displayName: settings.get('display-name')?.text,
    contextParams: [...layer.contextParams.values()],
    filters: [...layer.filters.values()].flatMap((filter) => filterOf(filter, report) ?? []),
    filterMappings: layer.filterMappings,
    servlets: [...layer.servlets.values()].map((servlet) => servletOf(servlet, report)),
    servletMappings: servletMappingsOf(layer),
    listeners: distinct(layer.listeners, ({ text }) => text),
    errorPages: [...layer.errorPages.values()],
    welcomeFiles: [...new Set(layer.welcomeFiles)].filter((file) => file !== ''),
    mimeTypes: textsOf(layer.mimeTypes),
    localeEncodings: textsOf(layer.localeEncodings),
    requestEncoding: settings.get('request-character-encoding'),
    responseEncoding: settings.get('response-character-encoding'),
    session: sessionConfigOf(layer, report),
    constraints: layer.constraints,
    denyUncoveredMethods: settings.has('deny-uncovered-http-methods'),
    roles: distinct(layer.roles, ({ text }) => text),
    hasAnyUserRole: tomcat.has('anyUserRole') && !layer.roles.some(({ text }) => text === '**'),
    login: layer.login,
    jsp: { propertyGroups: layer.jspPropertyGroups, taglibs: layer.taglibs },
  };
}

function textsOf(values: ReadonlyMap<string, Located>): Map<string, string> {
  return new Map([...values].map(([key, { text }]) => [key, text]));
}

function paramsOf({ params }: Component): Param[] {
  return [...params.values()].flatMap(({ name, value }) => (value ? { name, value } : []));
}

function asyncSupportOf({ settings }: Component): Pick<ComponentDeclaration, 'asyncSupported'> {
  return settings.get('async-supported')?.text === 'true' ? { asyncSupported: true } : {};
}

function filterOf(filter: Component, report: Report): ComponentDeclaration | undefined {
  const { name, code, at } = filter;
  if (code?.className.text)
    return { name, className: code.className, params: paramsOf(filter), ...asyncSupportOf(filter), at };
  report(error('ELEMENT_MISSING', at, `the filter ${quote(name.text)} has no class`, 'Name it in a <filter-class>.'));
  return undefined;
}

function servletOf(servlet: Component, report: Report): ServletDeclaration {
  const { name, code, settings, roleRefs, at } = servlet;
  if (!code) {
    const fix = 'Add a <servlet-class>, or stand in for the servlet with --bind.';
    // JAX-RS asks for just this: a servlet that is named after the application's class, and has none of its own.
    const severity = /\.[A-Z]\w*$/.test(name.text) ? note : warning;
    report(severity('ELEMENT_MISSING', at, `the servlet ${quote(name.text)} has no class`, fix));
  }
  return {
    name,
    // Frameworks such as Jersey take the name for the class. Either way it is unported until it is bound.
    className: code?.className ?? name,
    lacksClass: !code,
    jspFile: code?.jspFile,
    params: paramsOf(servlet),
    ...asyncSupportOf(servlet),
    loadOnStartup: numberOf(settings.get('load-on-startup')),
    enabled: settings.get('enabled')?.text !== 'false',
    multipart: multipartOf(servlet),
    roleRefs,
    at,
  };
}

function numberOf(value: Located | undefined): number | undefined {
  return value && Number(value.text);
}

function multipartOf({ settings }: Component): MultipartConfig | undefined {
  const config = settings.get('multipart-config');
  if (!config) return undefined;
  return {
    location: settings.get('location')?.text,
    maxFileSize: numberOf(settings.get('max-file-size')) ?? -1,
    maxRequestSize: numberOf(settings.get('max-request-size')) ?? -1,
    fileSizeThreshold: numberOf(settings.get('file-size-threshold')) ?? 0,
    at: config.at,
  };
}

/** The patterns of a `<jsp-property-group>` go to the servlet of `*.jsp`, even those that another servlet has. */
function servletMappingsOf({ servletMappings, servlets, jspPropertyGroups }: Layer): ServletMapping[] {
  const mappings = new Map(servletMappings);
  const jsp = servlets.get(mappings.get('*.jsp')?.servletName.text ?? 'jsp');
  const jspPatterns = jspPropertyGroups.flatMap(({ urlPatterns }) => urlPatterns);
  if (jsp) for (const urlPattern of jspPatterns) mappings.set(urlPattern.text, { servletName: jsp.name, urlPattern });
  return [...mappings.values()];
}
