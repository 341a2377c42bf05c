import type { Case } from '../../recorder/case.js';
import { tomcat } from '../../recorder/targets.js';
import addresses from '../tomcat/addresses.cases.js';
import cors from '../tomcat/cors.cases.js';
import csrf from '../tomcat/csrf.cases.js';
import parameters from '../tomcat/parameters.cases.js';
import proxies from '../tomcat/proxies.cases.js';
import responses from '../tomcat/responses.cases.js';

const BEFORE_11 = ['7.0', '8.5.31', '8.5', '9.0'];

/** Cases of the 10.1 tables once more on the other lines, where many flags act together. */
function again(topic: string, table: Case[], names: string[], versions = [...BEFORE_11, '11.0']): Case[] {
  return names.map((name) => {
    const found = table.find((each) => each.name === name);
    if (!found) throw new Error(`${topic} has no case named ${name}`);
    return { ...found, name: `${topic}: ${name}`, targets: versions.map((version) => tomcat(version)) };
  });
}

export default [
  ...again('cors', cors, ['defaults', 'a listed origin with credentials']),
  ...again('csrf', csrf, ['defaults', 'REST']),
  ...again('addresses', addresses, ['patterns']),
  ...again('proxies', proxies, ['filter: the default proxies', 'filter: schemes', 'valve: lists']),
  ...again('parameters', parameters, ['encodings']),
  ...again('parameters', parameters, ['malformed parameters'], BEFORE_11),
  ...again('responses', responses, ['security headers', 'responses that get a lifetime']),
] satisfies Case[];
