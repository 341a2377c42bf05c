import { warning } from '../../core/finding.js';
import { quote } from '../../core/printable.js';
import { findCharset } from '../../java/charsets.js';
import { hashSetOrder } from '../../java/strings.js';
import type { FilterSetup } from '../../filters/define-filter.js';
import { plainText, type ParamTable } from '../../filters/params.js';
import type { Setting } from '../../filters/policy.js';
import { defineSpringFilter, springBoolean } from './bean-properties.js';
import { oncePerRequest } from './once-per-request.js';

const params = {
  encoding: { parse: plainText, doc: 'The charset to set. Without one, the filter does nothing.' },
  forceEncoding: { parse: springBoolean, default: 'false', doc: 'Sets both of the next two.' },
  forceRequestEncoding: { parse: springBoolean, default: 'false', doc: 'Replace an encoding that the request has.' },
  forceResponseEncoding: { parse: springBoolean, default: 'false', doc: "Set the response's encoding too." },
} as const satisfies ParamTable;

/** Where `forceEncoding` and a narrower flag are both written, the one that Tomcat's hash map gives last wins. */
function forced(
  flag: 'forceRequestEncoding' | 'forceResponseEncoding',
  { declaration, setting }: FilterSetup<typeof params>,
): Setting<boolean> {
  const names = hashSetOrder(declaration.params.map(({ name }) => name.text));
  return setting(names.indexOf(flag) > names.indexOf('forceEncoding') ? flag : 'forceEncoding');
}

export const characterEncoding = defineSpringFilter(
  {
    doc:
      "Sets the request's encoding if it has none. From Tomcat 10, the stock `conf/web.xml` has already given it " +
      'UTF-8, so another charset needs `forceEncoding` or `forceRequestEncoding`.',
    params,
  },
  (spring) => ({
    traits: ({ encoding }) => ({ sets: encoding === undefined ? [] : ['encoding'] }),
    *validate({ encoding }, { setting }) {
      if (encoding === undefined || findCharset(encoding)) return;
      const message = `${quote(encoding)} is no charset, so each request on which it is set gets 500`;
      yield warning('PARAMETER_INVALID', setting('encoding').at, message, 'Name a charset, such as UTF-8.');
    },
    policies: (_, setup) => [
      { kind: 'encoding', encoding: setup.setting('encoding'), forced: forced('forceRequestEncoding', setup) },
    ],
    create({ encoding }, setup) {
      const forceRequest = forced('forceRequestEncoding', setup).value;
      const forceResponse = forced('forceResponseEncoding', setup).value;
      return oncePerRequest(
        setup.declaration.name.text,
        function doFilter(request, response, chain) {
          if (encoding !== undefined) {
            if (forceRequest || request.getCharacterEncoding() === null) request.setCharacterEncoding(encoding);
            if (forceResponse) response.setCharacterEncoding(encoding);
          }
          return chain.doFilter(request, response);
        },
        { errorPages: !spring.has('skipsErrorPages') },
      );
    },
  }),
);
