import { assertBodyWasJudged } from '../ambiguity/ambiguous-body.js';
import type { RunningServlet } from '../classes/running-servlet.js';
import { ownRequest } from '../runtime/own-request.js';
import { NodeCall, type NodeHandler } from './node-call.js';

export const EVERY_METHOD = ['GET', 'HEAD', 'POST', 'PUT', 'DELETE', 'OPTIONS'];

/** A `(req, res)` handler or an Express application as a servlet. What it does not route is a 404. */
export function handlerServlet(handler: NodeHandler): RunningServlet {
  return {
    methods: EVERY_METHOD,
    routesItself: true,
    service(request, response) {
      assertBodyWasJudged(ownRequest(request), request);
      const call = new NodeCall(request, response);
      call.run(handler, () => call.sendError(404));
      return call.ended;
    },
  };
}
