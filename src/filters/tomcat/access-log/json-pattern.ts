// `JsonAccessLogValve` takes the codes of `AccessLogValve`, and writes each as a field of one JSON object.
import { compileCodes, type LogPattern } from './pattern.js';

const FIELDS: Readonly<Record<string, string | undefined>> = {
  a: 'remoteAddr',
  A: 'localAddr',
  b: 'size',
  B: 'byteSentNC',
  D: 'elapsedTime',
  F: 'firstByteTime',
  h: 'host',
  H: 'protocol',
  I: 'threadName',
  l: 'logicalUserName',
  m: 'method',
  p: 'port',
  q: 'query',
  r: 'request',
  s: 'statusCode',
  S: 'sessionId',
  t: 'time',
  T: 'elapsedTimeS',
  u: 'user',
  U: 'path',
  v: 'localServerName',
  X: 'connectionStatus',
};

/** With an argument, these codes are gathered into objects, which follow the other fields in this order. */
const GROUPS: ReadonlyMap<string, string> = new Map([
  ['r', 'requestAttributes'],
  ['c', 'cookies'],
  ['s', 'sessionAttributes'],
  ['i', 'requestHeaders'],
  ['o', 'responseHeaders'],
]);

/** The text between the codes is dropped. The values arrive escaped, in a way that suits JSON too. */
export function compileJsonPattern(text: string): LogPattern {
  const { pieces, ...facts } = compileCodes(text);
  const fields = pieces.flatMap(({ letter, argument, write }) => {
    if (letter === undefined) return [];
    const group = argument === undefined ? undefined : GROUPS.get(letter);
    const plain = FIELDS[letter] ?? `other-${letter}`;
    const name = group ? argument : argument === undefined ? plain : `${plain}-${argument}`;
    return { group, name: JSON.stringify(name), write };
  });
  return {
    ...facts,
    format(visit, settings) {
      const members = (wanted: string | undefined): string[] =>
        fields.filter(({ group }) => group === wanted).map(({ name, write }) => `${name}:"${write(visit, settings)}"`);
      const groups = [...GROUPS.values()].map((group) => ({ group, inside: members(group).join(',') }));
      const objects = groups
        .filter(({ inside }) => inside !== '')
        .map(({ group, inside }) => `"${group}": {${inside}}`);
      return `{${[...members(undefined), ...objects].join(',')}}`;
    },
  };
}
