import { doesNothingHere } from '../../container/plan/extension.js';
import type { CompositeDefinition } from '../../filters/composite.js';

export const jvmOnlyFilter: CompositeDefinition = {
  doc:
    'Sets up a Java logger or a persistence session for the request, so it does nothing here. Under `--fallback` its ' +
    'requests still go to Tomcat, until `--bind` gives its name this same class.',
  params: {},
  configure({ name, className }, { options, report, isReplaced }) {
    report(doesNothingHere(className));
    // The Java code behind it may depend on it, so only the operator can say that a request may move.
    const reason = `filter ${JSON.stringify(name.text)} prepares Java code; if the ports need none of it, give --bind ${name.text}=${className.text}`;
    return {
      traits: {},
      policies: [],
      unportedAt: options.fallback === undefined || isReplaced(name.text) ? undefined : () => reason,
      create: () => (request, response, chain) => chain.doFilter(request, response),
    };
  },
};
