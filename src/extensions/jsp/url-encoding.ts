import { findCharset, UTF_8 } from '../../java/charsets.js';

/** As Jasper and JSTL encode a parameter: unlike `URLEncoder`, in lower case, and with `!~'()` left as they are. */
export function encodeParameter(text: string | null, encoding: string): string {
  const charset = findCharset(encoding) ?? UTF_8;
  const encode = (characters: string): string =>
    Buffer.from(charset.encode(characters)).toString('hex').replace(/../g, '%$&');
  return (text ?? 'null').replace(/[^\w.!~*'() -]+/g, encode).replaceAll(' ', '+');
}
