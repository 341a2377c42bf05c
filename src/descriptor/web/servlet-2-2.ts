import type { Located } from '../../core/position.js';
import type { Descriptor } from '../model.js';

function rooted({ text, at }: Located): Located {
  return { text: text.startsWith('/') ? text : `/${text}`, at };
}

function rootedPattern(pattern: Located): Located {
  return pattern.text.startsWith('*.') ? pattern : rooted(pattern);
}

/** Under the 2.2 DOCTYPE, Tomcat adds the leading slash that a path lacks, except in a filter mapping. */
export function withLeadingSlashes(descriptor: Descriptor): Descriptor {
  const { servlets, servletMappings, errorPages, constraints, login } = descriptor;
  const mappings = servletMappings.map((mapping) => ({ ...mapping, urlPattern: rootedPattern(mapping.urlPattern) }));
  return {
    ...descriptor,
    servlets: servlets.map((servlet) => ({ ...servlet, jspFile: servlet.jspFile && rooted(servlet.jspFile) })),
    servletMappings: [...new Map(mappings.map((mapping) => [mapping.urlPattern.text, mapping])).values()],
    errorPages: errorPages.map((page) => ({ ...page, location: rooted(page.location) })),
    constraints: constraints.map((constraint) => ({
      ...constraint,
      collections: constraint.collections.map((each) => ({
        ...each,
        urlPatterns: each.urlPatterns.map(rootedPattern),
      })),
    })),
    login: login && {
      ...login,
      loginPage: login.loginPage && rooted(login.loginPage),
      errorPage: login.errorPage && rooted(login.errorPage),
    },
  };
}
