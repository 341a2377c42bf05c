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

/** The `<intercept-url>` elements outside `<http>`, which the filters of a `FilterChainProxy` may use. */
function rulesInBeans(context: BeanContext): XmlElement[] {
  const within = (element: XmlElement): XmlElement[] =>
    element.name === 'http' ? [] : [...childrenNamed(element, 'intercept-url'), ...element.children.flatMap(within)];
  return [...context.elements.flatMap(within), ...(context.parent ? rulesInBeans(context.parent) : [])];
}

function* unreadRules(chains: readonly ReadChain[], inBeans: readonly XmlElement[]): Iterable<XmlElement> {
  const read = new Set<string>();
  const isUnread = ({ at }: XmlElement): boolean => !read.has(formatPosition(at));
  // Behind a pattern that could not be read, there is no telling which chain a request gets.
  let isHidden = false;
  for (const { element, matcher, http, isUnported } of chains) {
    isHidden ||= matcher === undefined;
    for (const { at, replaces = at } of isHidden ? [] : (http?.authorization?.rules ?? [])) {
      read.add(formatPosition(at)).add(formatPosition(replaces));
    }
    if (isHidden || isUnported) yield* childrenNamed(element, 'intercept-url').filter(isUnread);
  }
  yield* inBeans.filter(isUnread);
}

/** The address rules that cannot be applied before forwarding, where Tomcat would apply them to this process. */
export function* unreadAddressRules(
  chains: readonly ReadChain[],
  context: BeanContext,
  { server }: Deployment,
  isChainProxy: boolean,
): Iterable<Finding> {
  if ([...server.hostValves, ...server.contextValves].some(({ className }) => className.text === REMOTE_IP_VALVE))
    return;
  for (const url of unreadRules(chains, isChainProxy ? rulesInBeans(context) : [])) {
    const written = attribute(url, 'access');
    const access =
      written &&
      (attempt(
        () => undefined,
        () => context.fill(written),
      ) ??
        written);
    if (!access || !/hasIpAddress|remoteAddr/i.test(access.text)) continue;
    const message = "this rule cannot be applied before forwarding, and Tomcat would judge this process's address";
    yield error(
      'FALLBACK_ADDRESS_UNCHECKED',
      access.at,
      message,
      'Give Tomcat a RemoteIpValve, and show it with --conf.',
    );
  }
}
