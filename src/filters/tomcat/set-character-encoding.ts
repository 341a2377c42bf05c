import { warning } from '../../core/finding.js';
import { quote } from '../../core/printable.js';
import { findCharset } from '../../java/charsets.js';
import { defineFilter } from '../define-filter.js';
import { beanProperty, flag, plainText } from '../params.js';

export const setCharacterEncodingFilter = defineFilter({
  doc: `Sets the encoding in which the request's body is read. From Tomcat 10 on, the stock defaults have already set
UTF-8, so another encoding takes effect only with \`ignore\`.`,
  unknownParams: 'ignored',
  paramName: beanProperty,
  params: {
    encoding: {
      parse: plainText,
      doc: 'The encoding, by a name that Java knows. Without one, the filter does nothing.',
    },
    ignore: flag(false, 'Whether to replace an encoding that the client or the application has already set.'),
  },
  traits: ({ encoding }) => (encoding === undefined ? {} : { sets: ['encoding'] }),

  *validate({ encoding }, { setting }) {
    if (encoding === undefined || findCharset(encoding)) return;
    const message = `${quote(encoding)} is no known encoding, so each request that it is applied to gets 500`;
    yield warning('PARAMETER_INVALID', setting('encoding').at, message, 'Give a name such as UTF-8.');
  },

  policies: (_, { setting }) => [{ kind: 'encoding', encoding: setting('encoding'), forced: setting('ignore') }],

  create({ encoding, ignore }) {
    return function doFilter(request, response, chain) {
      if (encoding !== undefined && (ignore || request.getCharacterEncoding() === null)) {
        request.setCharacterEncoding(encoding);
      }
      return chain.doFilter(request, response);
    };
  },
});
