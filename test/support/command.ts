import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { PROJECT } from './folders.js';

/** The command as it is shipped. */
export const BIN = path.join(PROJECT, 'dist/bin.js');

/** `openFiles` limits the process's file descriptors. The other options are those of `spawn`. */
function launch(args, { openFiles, ...options }) {
  const limited = openFiles ? ['sh', '-c', `ulimit -n ${openFiles} && exec "$@"`, 'sh'] : [];
  const [program, ...rest] = [...limited, process.execPath, BIN, ...args];
  const child = spawn(program, rest, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const ended = once(child, 'close').then(([status]) => ({ status, ...output }));
  return { child, output, ended };
}

/** Runs the command to its end. */
export function run(args, options = {}) {
  return launch(args, options).ended;
}

/** Serves on a free port until the test ends. */
export async function serve(t, args, options = {}) {
  const { child, output, ended } = launch(['serve', '--port', '0', ...args], options);
  t.teardown(() => (child.kill('SIGKILL'), ended));
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', () => {
      const address = /https?:\/\/[^\s"]+/.exec(output.stdout);
      if (address) resolve(address[0]);
    });
    void ended.then(({ stderr }) => reject(new Error(`serve ended: ${stderr}`)));
  });
  return { url, child, output, ended };
}
