import { defineSpringFilter, springBoolean } from './bean-properties.js';
import { oncePerRequest } from './once-per-request.js';
import { currentRequest } from './request-context-holder.js';

export const requestContext = defineSpringFilter(
  {
    doc: 'Makes the request and response available through `RequestContextHolder` of `webxml/spring`.',
    params: {
      threadContextInheritable: {
        parse: springBoolean,
        default: 'false',
        doc: 'Has no effect: the context follows every promise and callback.',
      },
    },
  },
  () => ({
    traits: {},
    create: (_, { declaration }) =>
      oncePerRequest(
        declaration.name.text,
        function doFilter(request, response, chain) {
          const attributes = { getRequest: () => request, getResponse: () => response };
          return currentRequest.run(attributes, () => chain.doFilter(request, response));
        },
        { errorPages: true },
      ),
  }),
);
