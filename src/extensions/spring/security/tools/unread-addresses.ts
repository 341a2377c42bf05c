import { error, type Finding } from '../../../../core/finding.js';
import { formatPosition } from '../../../../core/position.js';
import type { Deployment } from '../../../../descriptor/deployment.js';
import type { XmlElement } from '../../../../descriptor/xml-model.js';
import type { BeanContext } from '../../beans/context.js';
import { attribute, childrenNamed } from '../../beans/elements.js';
import { attempt } from '../../beans/fault.js';
import type { ChainModel } from '../model.js';

const REMOTE_IP_VALVE = 'org.apache.catalina.valves.RemoteIpValve';

/** An `<http>`, and what could be read of it. */
export interface ReadChain extends Partial<Pick<ChainModel, 'matcher' | 'http'>> {
  readonly element: XmlElement;
  readonly isUnported: boolean;
}

/** The lists of rules that stand outside `<http>`. Which chain of a `FilterChainProxy` uses them is not looked into. */
export function rulesInBeans(context: BeanContext): ReadChain[] {
  const within = (element: XmlElement): XmlElement[] =>
    element.name === 'http' ? [] : [element, ...element.children.flatMap(within)];
  const lists = context.elements.flatMap(within).filter((each) => childrenNamed(each, 'intercept-url').length > 0);
  return [
    ...lists.map((element) => ({ element, isUnported: true })),
    ...(context.parent ? rulesInBeans(context.parent) : []),
  ];
}

/** The address rules that cannot be applied before forwarding, where Tomcat would apply them to this process. */
export function* unreadAddressRules(
  chains: readonly ReadChain[],
  context: BeanContext,
  { server }: Deployment,
): Iterable<Finding> {
  if ([...server.hostValves, ...server.contextValves].some(({ className }) => className.text === REMOTE_IP_VALVE))
    return;
  // Behind a pattern that could not be read, there is no telling which chain a request gets.
  let isHidden = false;
  for (const { element, matcher, http, isUnported } of chains) {
    isHidden ||= matcher === undefined;
    if (!isHidden && !isUnported) continue;
    const read = isHidden ? [] : (http?.authorization?.rules ?? []).flatMap(({ at, replaces }) => [at, replaces ?? at]);
    for (const url of childrenNamed(element, 'intercept-url')) {
      const written = attribute(url, 'access');
      const access =
        written &&
        (attempt(
          () => undefined,
          () => context.fill(written),
        ) ??
          written);
      if (
        !access ||
        !/hasIpAddress|remoteAddr/i.test(access.text) ||
        read.map(formatPosition).includes(formatPosition(url.at))
      )
        continue;
      const message = "this rule cannot be applied before forwarding, and Tomcat would judge this process's address";
      yield error(
        'FALLBACK_ADDRESS_UNCHECKED',
        access.at,
        message,
        'Give Tomcat a RemoteIpValve, and show it with --conf.',
      );
    }
  }
}
