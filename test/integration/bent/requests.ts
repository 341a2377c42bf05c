import { END, field, file } from '../../upload/bodies.js';
import { FRIEND } from './applications.js';

const words = (text) => text.trim().split(/\s+/);

const METHODS = words('GET GET GET GET GET POST POST POST PUT DELETE HEAD OPTIONS OPTIONS PATCH TRACE PROPFIND');
const VERSIONS = words('1.0 1.0 1.0 1.0 1.0 1.0 0.9 1.2 2.0');
const PATHS = words(`/ /admin /admin/x /api/x /api/x /api/v1/x /form/x /form/x /upload /inner/x /x.do /open /a.key
  /files/a.txt /files/a.txt /files/private.txt /files/%C3%A9.txt /partner/ /secure/a.txt /nonce/entry /nonce/x
  /nonce/x.css /WEB-INF/a.txt`);
const PATH_PIECES = words(String.raw`/ // /. /./ /.. /../ /x/.. /open/.. /%2e /%2e%2E /.%2e /..; /.; ; ;a=b ;/ /;
  ;jsessionid=1 %2f %2F %5c \ %00 %0a %20 %25 %252e %3b %3f %23 %c0%ae /%c0%ae/.. /%ff/.. %e9 %C3%A9 % %2 . + * : @ [ |
  .css .do .key /index.html`);
const QUERIES = words('a=1 a=1&b=%C3%A9 a&&b= =1 a=%zz a=1&b=2&c=3&d=4 a=%ff X-CSRF-Token=Fetch a=b?c a=[1]');
const HOSTS = words('app.test app.test app.test app.test:8080 aPp.test:8080 [::1]:8080 192.0.2.1:80 shop.test:443');
const ADDRESSES = words(`192.0.2.7 192.0.2.7 198.51.100.7 198.51.100.7 203.0.113.9 10.0.0.1 127.0.0.1 2001:db8::1 ::1
  ::ffff:192.0.2.7 ::ffff:c633:6407 [2001:db9::1] 2001:db9::1%1 fe80::1%lo 3221225991 198.51.25607 0198.051.100.7
  0xcb.0.113.9 203.0.113.9:80 0:0:0:0:0:ffff:203.0.113.9 ::203.0.113.9 localhost unknown`);
/** One byte for each character. */
const NOISE = [...Array.from(' \t,;:=%"\\/.@[]-+0aZ*?#&\'\xa0\x85\xe9\xff'), '  ', ', ', '%1', '::', '00', '%20'];
const CONTROLS = ['\0', '\x0b', '\x7f', '\r', '\n', '\r\n '];

const FORM = 'application/x-www-form-urlencoded';
const BODIES = [
  ...words('a=1 n=Z%C3%BC&k=1 a=%zz =1 a=1&b=2&c=3&d=4').map((body) => [FORM, body]),
  [`${FORM};charset="ISO-8859-2"`, 'n=Z%C3%BC'],
  [`${FORM}; charset=UTF-16`, 'n=1'],
  ['text/plain', 'a=1'],
  ['application/json', '{}'],
  ['multipart/form-data; boundary=B', field('a', '1') + file('f', 'x') + END],
];

const chunked = (body, size = body.length.toString(16)) => `${size}\r\n${body}\r\n0\r\n\r\n`;

/** None announces more bytes than it sends, so no server has to wait. */
const ODD_FRAMINGS = [
  (body) => [[`Content-Length: ${body.length}`, `Content-Length: ${body.length}`], body],
  (body) => [[`Content-Length: ${body.length}`, 'Content-Length: 0'], body],
  ...['+', '0', '-', '0x', '1, '].map((before) => (body) => [[`Content-Length: ${before}${body.length}`], body]),
  (body) => [['Content-Length: 0', 'Transfer-Encoding: chunked'], chunked(body)],
  (body) => [['Transfer-Encoding: chunked', 'Transfer-Encoding: chunked'], chunked(body)],
  ...['Chunked', 'chunked,', ',chunked', 'identity, chunked', 'gzip, chunked', 'identity', ''].map(
    (coding) => (body) => [[`Transfer-Encoding: ${coding}`], chunked(body)],
  ),
  ...[';a=b', ';a="b', ' ', 'g'].map((after) => (body) => [
    ['Transfer-Encoding: chunked'],
    chunked(body, body.length.toString(16) + after),
  ]),
];

/** Mulberry32, so that a request depends only on its seed and its number. */
class Random {
  #state;

  constructor(seed, number) {
    this.#state = Math.imul(seed, 0x9e3779b1) ^ Math.imul(number, 0x85ebca6b);
  }

  below(limit) {
    this.#state = (this.#state + 0x6d2b79f5) | 0;
    let bits = Math.imul(this.#state ^ (this.#state >>> 15), this.#state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return Math.floor((((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32) * limit);
  }

  chance(percent) {
    return this.below(1000) < percent * 10;
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  /** Inserts a piece, or drops, repeats, encodes or changes the case of a character. */
  bend(text, pieces = NOISE) {
    const seams = [...text.matchAll(/[/:;,=.]|$/g)].map(({ index }) => index);
    const at = this.chance(60) ? this.pick(seams) + this.below(2) : this.below(text.length + 1);
    const character = text.charAt(at);
    const bent = this.chance(60)
      ? this.pick(this.chance(2) ? CONTROLS : pieces) + character
      : this.pick([
          '',
          character.repeat(2),
          character === character.toLowerCase() ? character.toUpperCase() : character.toLowerCase(),
          character && `%${character.charCodeAt(0).toString(16)}`,
        ]);
    return text.slice(0, at) + bent + text.slice(at + 1);
  }
}

/** Each header with its chance in per cent, and its values. */
function headerChoices(random, host) {
  const address = () => random.pick(ADDRESSES);
  const origin = host.replace(/:80$/, '').toLowerCase();
  return [
    ['X-Forwarded-For', 65, [address(), address(), `${address()}, ${address()}`]],
    ['X-Forwarded-Proto', 25, ['https', 'https', 'http', 'HTTPS', 'https, https', 'https,http']],
    ['X-Forwarded-Host', 12, ['shop.test', 'app.test:8443', '[::1]:1', '192.0.2.1']],
    ['X-Forwarded-Port', 12, ['443', '8080', '+80', '65536']],
    ['Origin', 40, [FRIEND, `http://${origin}`, `https://${origin}`, 'https://evil.test', 'null', 'file://']],
    ['Access-Control-Request-Method', 12, ['PUT', 'DELETE', 'put']],
    ['Access-Control-Request-Headers', 6, ['content-type', 'Accept, X-Key']],
    [
      'Authorization',
      35,
      words('ann:sesame ann:sesame ann:sesame ann:guess ann ann:sesame:').map((pair) => `Basic ${btoa(pair)}`),
    ],
    ['X-CSRF-Token', 8, ['Fetch', 'Required', '0'.repeat(32)]],
    ['Cookie', 8, [`JSESSIONID=${'0'.repeat(32)}`, 'a=1; b="2"']],
    ['Range', 3, ['bytes=0-3', 'bytes=4-', 'bytes=-2', 'bytes=900-', 'bytes=0-1,3-4']],
    ['If-None-Match', 2, ['*', '"a"', 'W/"a", "b"']],
    ['If-Match', 2, ['*', '"a"']],
    ['If-Unmodified-Since', 1, ['Sat, 01 Jan 2000 00:00:00 GMT']],
    ['Expect', 1, ['100-continue', 'nothing']],
    ['Connection', 1, ['keep-alive', 'close', 'Origin']],
  ];
}

function target(random, contextPath, host) {
  let path = contextPath + random.pick(PATHS);
  if (random.chance(8)) path = `${contextPath}${random.pick(PATHS)}/..${random.pick(['', '/..'])}${random.pick(PATHS)}`;
  while (random.chance(35)) path = random.bend(path, random.chance(90) ? PATH_PIECES : NOISE);
  const query = random.chance(20) ? `?${random.pick(QUERIES)}` : '';
  const start = random.chance(8) ? `${random.pick(['http://', 'https://', 'HTTP://', 'http://u:p@'])}${host}` : '';
  return [start, path, query].map((part) => (part && part !== path && random.chance(20) ? random.bend(part) : part));
}

function headerLines(random, headers) {
  return headers.flatMap(([name, values]) => {
    const isHost = name === 'Host';
    const count = random.chance(isHost ? 1 : 8) ? random.pick([0, 2, 2]) : 1;
    return Array.from({ length: count }, () => {
      let value = random.pick(values);
      while (random.chance(isHost ? 6 : 22)) value = random.bend(value);
      const spelling = random.chance(20) ? name.toLowerCase() : name;
      return random.chance(1) ? random.bend(`${spelling}: `) + value : `${spelling}: ${value}`;
    });
  });
}

/** `text` has a character for each byte. After a request that `mayConfuse` a parser, its connection is not used again. */
export function bentRequest(seed, number, contextPath) {
  const random = new Random(seed, number);
  const [method, host] = [random.pick(METHODS), random.pick(HOSTS)];
  const line = `${method} ${target(random, contextPath, host).join('')} HTTP/${random.chance(5) ? random.pick(VERSIONS) : '1.1'}`;
  const requestLine = random.chance(1) ? random.bend(line) : line;
  const [type, content] = /^(POST|PUT|PATCH)$/.test(method) || random.chance(2) ? random.pick(BODIES) : [];
  const chosen = headerChoices(random, host).filter(([, percent]) => random.chance(percent));
  const lines = headerLines(random, [
    ['Host', [host]],
    ...chosen.map(([name, , values]) => [name, values]),
    ...(type ? [['Content-Type', [type]]] : []),
  ]);

  const plain = type && random.chance(25) ? random.bend(content) : content;
  const isOddlyFramed = Boolean(type) && random.chance(4);
  let [framing, body] = [[], ''];
  if (isOddlyFramed) [framing, body] = random.pick(ODD_FRAMINGS)(plain);
  else if (type && random.chance(15)) [framing, body] = [['Transfer-Encoding: chunked'], chunked(plain)];
  else if (type) [framing, body] = [[`Content-Length: ${plain.length}`], plain];

  const head = [requestLine, ...framing, ...lines];
  const mayConfuse = isOddlyFramed || requestLine !== line || head.some((each) => /[\r\n]|^expect/i.test(each));
  return { text: `${head.join('\r\n')}\r\n\r\n${body}`, isHead: requestLine.startsWith('HEAD'), mayConfuse };
}
