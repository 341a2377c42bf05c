// Loads servers with wrk from the second core, all at the same moment, so that the machine's noise hits them alike.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { newFolder } from './contenders.js';
import { median } from './timing.js';

const CLIENTS = 20_000;
const ROUNDS = 5;
const ROUND_SECONDS = 2;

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

/** Checks the server's answer, and gives a function that loads it and says how many requests a CPU-second served. */
async function prepare(server, { make, isRight, isRefused = false }, connections) {
  const request = await make(server.url);
  const sample = JSON.parse(JSON.stringify(request).replaceAll('{n}', '1').replaceAll('{client}', '198.19.0.1'));
  const answer = await fetch(server.url + sample.path, sample);
  if (!isRight(answer, await answer.text())) throw new Error(`a wrong ${answer.status} for ${sample.path}`);
  const wrk = ['-c', '1', 'wrk', '-t1', `-c${connections}`, '-s', wrkScript(request), server.url];
  return async (seconds) => {
    const before = server.cpuSeconds();
    const { stdout } = await promisify(execFile)('taskset', [...wrk, `-d${seconds}`]);
    const count = Number(/(\d+) requests in/.exec(stdout)[1]);
    const refused = Number(/Non-2xx.*: (\d+)/.exec(stdout)?.[1] ?? 0);
    if (refused !== (isRefused ? count : 0)) throw new Error(`${refused} of ${count} requests were refused`);
    return count / (server.cpuSeconds() - before);
  };
}

/** The rate of the first of two `[server, request]` as a share of the second's: the median of several rounds. */
export async function rateRatio(pair, connections = 64) {
  const loads = await Promise.all(pair.map(([server, request]) => prepare(server, request, connections)));
  const round = (seconds) => Promise.all(loads.map((load) => load(seconds)));
  await round(Math.max(...pair.map(([server]) => server.warmSeconds)));
  const ratios = [];
  while (ratios.length < ROUNDS) {
    const [one, other] = await round(ROUND_SECONDS);
    ratios.push(one / other);
  }
  return median(ratios);
}
