// How Spring's tags escape text for HTML, JavaScript and URLs.
import { findCharset, UTF_8 } from '../../../java/charsets.js';
import { PageContext } from '../../../servlet/jsp/page-context.js';

/** The character references of HTML 4. A number is the code of the next name, and each name after it has the next code. */
const REFERENCES = `34 quot 38 amp #39 60 lt 62 gt 160 nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg
  macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc
  Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde
  Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave
  eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc
  uuml yacute thorn yuml 338 OElig oelig 352 Scaron scaron 376 Yuml 402 fnof 710 circ 732 tilde 913 Alpha Beta Gamma Delta
  Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho 931 Sigma Tau Upsilon Phi Chi Psi Omega 945 alpha beta
  gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigmaf sigma tau upsilon phi chi psi omega
  977 thetasym upsih 982 piv 8194 ensp emsp 8201 thinsp 8204 zwnj zwj lrm rlm 8211 ndash mdash 8216 lsquo rsquo sbquo
  8220 ldquo rdquo bdquo 8224 dagger Dagger bull 8230 hellip 8240 permil 8242 prime Prime 8249 lsaquo rsaquo 8254 oline
  8260 frasl 8364 euro 8465 image 8472 weierp 8476 real 8482 trade 8501 alefsym 8592 larr uarr rarr darr harr 8629 crarr
  8656 lArr uArr rArr dArr hArr 8704 forall 8706 part exist 8709 empty 8711 nabla isin notin 8715 ni 8719 prod 8721 sum
  minus 8727 lowast 8730 radic 8733 prop infin 8736 ang 8743 and or cap cup int 8756 there4 8764 sim 8773 cong 8776 asymp
  8800 ne equiv 8804 le ge 8834 sub sup nsub 8838 sube supe 8853 oplus 8855 otimes 8869 perp 8901 sdot 8968 lceil rceil
  lfloor rfloor 9001 lang rang 9674 loz 9824 spades 9827 clubs 9829 hearts diams`;

const NAMES = new Map<string, string>();
let code = 0;
for (const word of REFERENCES.split(/\s+/)) {
  if (/^\d/.test(word)) code = Number(word);
  else NAMES.set(String.fromCharCode(code++), `&${word};`);
}

/** As `HtmlUtils.htmlEscape`. Unless the encoding is one of Unicode's, every character that has a name is written by it. */
export function escapeHtml(text: string, encoding = ''): string {
  return text.replace(
    encoding.startsWith('UTF-') ? /["&'<>]/g : /["&'<>\xa0-\u2666]/g,
    (character) => NAMES.get(character) ?? character,
  );
}

/** Where `spring:htmlEscape` leaves its setting for the rest of the page. */
export const DEFAULT_ESCAPE = 'webxml.spring.DEFAULT_HTML_ESCAPE';

function contextFlag(page: PageContext, name: string): boolean | undefined {
  const text = page.getServletContext().getInitParameter(name);
  return text ? text.toLowerCase() === 'true' : undefined;
}

/** The escaping of one tag: as its own attribute says, or else the page, or else web.xml, or else `byDefault`. */
export function escaperOf(page: PageContext, own: boolean | undefined, byDefault: boolean): (text: string) => string {
  const ofPage = page.getAttribute(DEFAULT_ESCAPE, PageContext.PAGE_SCOPE) ?? contextFlag(page, 'defaultHtmlEscape');
  if (!(own ?? ofPage ?? byDefault)) return (text) => text;
  const encoding =
    contextFlag(page, 'responseEncodedHtmlEscape') === false ? '' : page.getResponse().getCharacterEncoding();
  return (text) => escapeHtml(text, encoding);
}

const SCRIPT_ESCAPES: Readonly<Record<string, string>> = {
  '\t': '\\t',
  '\n': '\\n',
  '\r': '\\n',
  '\r\n': '\\n',
  '\f': '\\f',
  '\b': '\\b',
  '\v': '\\v',
  '<': '\\u003C',
  '>': '\\u003E',
  '\u2028': '\\u2028',
  '\u2029': '\\u2029',
};

export function escapeJavaScript(text: string): string {
  return text.replace(/\r\n|["'\\/\t\n\r\f\b\v<>\u2028\u2029]/g, (found) => SCRIPT_ESCAPES[found] ?? `\\${found}`);
}

const NOT_ALLOWED = {
  path: /[^\w.~!$&'()*+,;=:@/-]+/g,
  segment: /[^\w.~!$&'()*+,;=:@-]+/g,
  parameter: /[^\w.~!$'()*+,;:@/?-]+/g,
};

/** As `UriUtils` encodes one part of a URL. */
export function encodeUriPart(text: string, part: keyof typeof NOT_ALLOWED, encoding: string): string {
  const charset = findCharset(encoding) ?? UTF_8;
  const allowed = (byte: number): boolean => byte < 0x80 && String.fromCharCode(byte).search(NOT_ALLOWED[part]) < 0;
  const spell = (byte: number): string =>
    allowed(byte) ? String.fromCharCode(byte) : `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  return text.replace(NOT_ALLOWED[part], (run) => Array.from(charset.encode(run), spell).join(''));
}
