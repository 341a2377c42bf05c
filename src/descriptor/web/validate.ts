import { error, type Report } from '../../core/finding.js';
import { nearMiss } from '../../core/near-miss.js';
import type { Located } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import type { Descriptor } from '../model.js';
import type { Layer } from './layer.js';

/** Each suggestion looks at every declared name, so a file with thousands of wrong names gets only this many. */
const MAX_SUGGESTIONS = 20;

/** Reports what Tomcat refuses only once the files are merged. */
export function validate(descriptor: Descriptor, layer: Layer, report: Report): void {
  const { filterMappings, servletMappings, constraints, errorPages, login, servlets } = descriptor;
  requireDeclared(
    'filter',
    filterMappings.map(({ filterName }) => filterName),
    layer.filters,
    report,
  );
  requireDeclared(
    'servlet',
    servletMappings.map(({ servletName }) => servletName),
    layer.servlets,
    report,
  );
  for (const { urlPatterns, servletNames, at } of filterMappings) {
    if (urlPatterns.length + servletNames.length > 0) continue;
    const message = '<filter-mapping> has no <url-pattern> and no <servlet-name>';
    report(error('ELEMENT_MISSING', at, message, 'Add one, such as <url-pattern>/*</url-pattern>.'));
  }
  const patterns = [
    ...filterMappings.flatMap(({ urlPatterns }) => urlPatterns).filter(({ text }) => text !== '*'),
    ...servletMappings.map(({ urlPattern }) => urlPattern),
    ...constraints.flatMap(({ collections }) => collections).flatMap(({ urlPatterns }) => urlPatterns),
  ];
  for (const pattern of patterns) checkPattern(pattern, report);
  const pages = [
    ...errorPages.map(({ location, lacksLocation }) => (lacksLocation ? undefined : location)),
    ...servlets.map(({ jspFile }) => jspFile),
    login?.loginPage,
    login?.errorPage,
  ];
  for (const page of pages) {
    if (!page || page.text.startsWith('/')) continue;
    const fix = `Write a path within the application, such as ${quote(`/${page.text}`)}.`;
    report(error('PATH_NOT_ABSOLUTE', page.at, `the page ${quote(page.text)} does not start with "/"`, fix));
  }
}

function requireDeclared(
  kind: 'filter' | 'servlet',
  names: readonly Located[],
  declared: ReadonlyMap<string, unknown>,
  report: Report,
): void {
  const code = kind === 'filter' ? 'FILTER_NOT_DECLARED' : 'SERVLET_NOT_DECLARED';
  // A mapping with several patterns shares one name.
  const undeclared = [...new Set(names)].filter(({ text }) => !declared.has(text));
  for (const [index, { text, at }] of undeclared.entries()) {
    const meant = index < MAX_SUGGESTIONS ? nearMiss(text, declared.keys()) : undefined;
    const fix = meant ? `Did you mean ${quote(meant)}?` : `Declare the ${kind}, or correct this <${kind}-name>.`;
    report(error(code, at, `no <${kind}> is named ${quote(text)}`, fix));
  }
}

function checkPattern({ text, at }: Located, report: Report): void {
  const refuse = (reason: string, fix: string): void =>
    report(error('URL_PATTERN_INVALID', at, `the pattern ${quote(text)} ${reason}`, fix));
  if (/[\n\r]/.test(text)) {
    refuse('holds a line break', 'Give each pattern a <url-pattern> of its own.');
  } else if (text.includes('*.') && text.includes('/')) {
    const extension = text.slice(text.lastIndexOf('*.')).replace(/\/.*/, '');
    const folder = text.slice(0, text.lastIndexOf('/', text.indexOf('*')) + 1) || '/';
    refuse('has both a path and an extension', `Match by one of them: ${quote(`${folder}*`)} or ${quote(extension)}.`);
  } else if (text !== '' && !text.startsWith('/') && !text.startsWith('*.')) {
    refuse('starts with neither "/" nor "*."', `Did you mean ${quote((text.startsWith('.') ? '*' : '/') + text)}?`);
  }
}
