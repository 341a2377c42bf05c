import { ownRequest } from '../../../container/runtime/own-request.js';
import { IllegalArgumentException, IllegalStateException } from '../../../servlet/exceptions.js';
import type { HttpServletRequest, RequestDispatcher, ServletContext } from '../../../servlet/http-request.js';
import type { HttpServletResponse } from '../../../servlet/http-response.js';
import { normalisePath } from '../../../servlet/paths.js';
import type { WireAttributes } from '../messages.js';
import { unanswerable } from './errors.js';
import { BridgedRequest } from './request.js';
import { Values } from './values.js';

type Target = { readonly path: string } | { readonly name: string };

/** What Tomcat has told of the application. It is kept up to date from outside. */
export interface TomcatContext {
  servletNames: ReadonlySet<string>;
  /** As of the latest call. */
  attributes: WireAttributes;
}

/** The context that moved servlets get. Its dispatchers are Tomcat's, so that Java's filters run on every dispatch. */
export function bridgedContext(
  local: ServletContext,
  tomcat: TomcatContext,
  shared: ReadonlySet<string>,
): ServletContext {
  const overrides: Partial<ServletContext> = {
    getRequestDispatcher(path) {
      if (!path.startsWith('/')) throw new IllegalArgumentException('a dispatch path has to begin with a slash');
      return normalisePath(path.replace(/\?.*/s, '')) === undefined ? null : dispatcherTo({ path });
    },
    getNamedDispatcher: (name) => (tomcat.servletNames.has(name) ? dispatcherTo({ name }) : null),
    getAttribute(name) {
      const own = local.getAttribute(name);
      const wire = own === null ? tomcat.attributes.find(([each]) => each === name)?.[1] : undefined;
      return wire === undefined
        ? own
        : new Values([]).fromJava(wire, { scope: 'context', name, isShared: shared.has(name) });
    },
    getAttributeNames: () => [...new Set([...local.getAttributeNames(), ...tomcat.attributes.map(([name]) => name)])],
  };
  const methods = new Map<string | symbol, unknown>(Object.entries(overrides));
  return new Proxy(local, {
    get(target, name) {
      const value: unknown = methods.get(name) ?? target[name as keyof ServletContext];
      return typeof value === 'function' ? (value.bind(target) as unknown) : value;
    },
  });
}

function dispatcherTo(target: Target): RequestDispatcher {
  return {
    forward: (request, response) => dispatch('FORWARD', target, request, response),
    include: (request, response) => dispatch('INCLUDE', target, request, response),
  };
}

function dispatch(
  type: 'FORWARD' | 'INCLUDE',
  target: Target,
  request: HttpServletRequest,
  response: HttpServletResponse,
): Promise<void> {
  const own = ownRequest(request);
  if (!(own instanceof BridgedRequest) || request !== own) {
    const fix = 'Pass the request that the servlet was given, and put the data in attributes.';
    throw unanswerable('a request wrapper that was made on Node cannot take part in a dispatch through Tomcat', fix);
  }
  own.tracker?.assertAwaited();
  if (type === 'FORWARD') {
    if (response.isCommitted())
      throw new IllegalStateException('forward() was called after the response was committed');
    response.resetBuffer();
  }
  const isCaptured = response !== own.response;
  const finish = async (captured: { text: string; bytes: string } | undefined): Promise<void> => {
    if (!captured) return type === 'FORWARD' ? own.response.markClosed() : undefined;
    const output = captured.bytes === '' ? response.getWriter() : response.getOutputStream();
    await (captured.bytes === ''
      ? output.print(captured.text)
      : response.getOutputStream().write(Buffer.from(captured.bytes, 'base64')));
    if (type === 'FORWARD') output.close();
  };
  const work = own.ask<Parameters<typeof finish>[0]>('dispatch', { ...target, type, isCaptured }).then(finish);
  return own.handOut(type.toLowerCase(), work);
}
