// Loads servers with wrk from the second core.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { newFolder } from './contenders.js';
import { PACE } from './pace.js';
import { median } from './timing.js';

const CLIENTS = 20_000;
const MS_PER_UNIT = { us: 0.001, ms: 1, s: 1000 };

export function wrkScript({ method, path: target, headers, body }) {
  const lines = Object.entries<string>({ ...headers, Host: 'localhost' }).map(
    ([name, value]) => `${name}: ${value}\r\n`,
  );
  const head = `${method} ${target} HTTP/1.1\r\n${lines.join('')}`;
  const script = path.join(newFolder(), 'requests.lua');
  fs.writeFileSync(
    script,
    `local head, body, all, sent = ${JSON.stringify(head)}, ${JSON.stringify(body ?? '')}, {}, 0
    for n = 0, ${CLIENTS - 1} do
      local values = { n = n, client = string.format("198.19.%d.%d", n / 200, n % 200) }
      local content = body:gsub("{(%a+)}", values)
      local length = content == "" and "" or "Content-Length: " .. #content .. "\\r\\n"
      all[n] = head:gsub("{(%a+)}", values) .. length .. "\\r\\n" .. content
    end
    request = function() sent = sent + 1 return all[sent % ${CLIENTS}] end`,
  );
  return script;
}

/**
 * Checks the server's answer to one such request, and returns a function that loads it with them for some seconds.
 * That gives the requests per CPU-second, and the milliseconds within which half and 99% of them were answered.
 */
export async function loadOf(server, { make, isRight, isRefused = false, connections: usual = 64 }) {
  const request = await make(server.url);
  const sample = JSON.parse(JSON.stringify(request).replaceAll('{n}', '1').replaceAll('{client}', '198.19.0.1'));
  const answer = await fetch(server.url + sample.path, sample);
  if (!isRight(answer, await answer.text())) throw new Error(`a wrong ${answer.status} for ${sample.path}`);
  const wrk = ['-c', '1', 'wrk', '-t1', '--latency', '--timeout', '10', '-s', wrkScript(request), server.url];
  return async (seconds, connections = usual) => {
    const before = server.cpuSeconds();
    const { stdout } = await promisify(execFile)('taskset', [...wrk, `-c${connections}`, `-d${seconds}`]);
    const count = Number(/(\d+) requests in/.exec(stdout)[1]);
    const refused = Number(/Non-2xx.*: (\d+)/.exec(stdout)?.[1] ?? 0);
    if (refused !== (isRefused ? count : 0)) throw new Error(`${refused} of ${count} requests were refused`);
    if (stdout.includes('Socket errors')) throw new Error(`connections failed under load:\n${stdout}`);
    const percentile = (share) => {
      const [, amount, unit] = new RegExp(String.raw`^ +${share}% +([\d.]+)(\w+)`, 'm').exec(stdout);
      return Number(amount) * MS_PER_UNIT[unit];
    };
    return { rate: count / (server.cpuSeconds() - before), medianMs: percentile(50), p99Ms: percentile(99) };
  };
}

/** The first load's rate as a share of the second's. Both run at once, so that the machine's noise hits them alike. */
export async function rateRatio(one, other) {
  const ratios = [];
  while (ratios.length < PACE.rounds) {
    const [first, second] = await Promise.all([one(PACE.roundSeconds), other(PACE.roundSeconds)]);
    ratios.push(first.rate / second.rate);
  }
  return median(ratios).toFixed(2);
}
