// A process that gets SIGKILL cannot clean up. So the JVM is the child of a small process of its own, the keeper,
// which notices when webxml has gone, ends the JVM and removes its folders.
import { spawn, type ChildProcess } from 'node:child_process';
import type * as ChildProcesses from 'node:child_process';
import { once } from 'node:events';
import type * as Files from 'node:fs';
import readline from 'node:readline';

interface Order {
  readonly program: string;
  readonly args: readonly string[];
  readonly cwd: string;
}

/** The keeper's program. It is passed on as text, so it uses nothing from outside itself. */
function keep(): void {
  const PATIENCE_MS = 5000;
  const files: typeof Files = process.getBuiltinModule('node:fs');
  const processes: typeof ChildProcesses = process.getBuiltinModule('node:child_process');
  let child: ChildProcess | undefined;
  const leave = (): void => {
    for (const folder of process.argv.slice(1)) files.rmSync(folder, { recursive: true, force: true, maxRetries: 10 });
    process.exit();
  };
  const stop = (): void => {
    if (!child) return leave();
    child.once('exit', leave).stdin?.end();
    setTimeout(() => child?.kill('SIGKILL'), PATIENCE_MS);
  };
  process.on('message', ({ program, args, cwd }: Order) => {
    const ended = (how: string): void => {
      child = undefined;
      process.send?.(how, () => undefined);
    };
    child = processes.spawn(program, args, { cwd, stdio: ['pipe', 'inherit', 'inherit'] });
    child.stdin?.on('error', () => undefined);
    child.once('error', ({ message }) => ended(message));
    child.once('exit', (status, signal) => ended(signal ?? `status ${status}`));
  });
  // A service manager signals every process at once, and webxml still needs Tomcat while its requests end.
  process.on('disconnect', stop).on('SIGTERM', () => undefined);
  if (!process.connected) stop();
}

export class Keeper {
  readonly #process: ChildProcess;
  readonly #ended: Promise<unknown>;

  /** @param folders Removed when the keeper is closed, or this process ends. */
  constructor(folders: readonly string[], onLine: (line: string) => void) {
    // In a process group of its own, neither Ctrl-C nor a signal to the whole group reaches it.
    this.#process = spawn(process.execPath, ['-e', `(${keep.toString()})()`, '--', ...folders], {
      detached: true,
      windowsHide: true,
      env: { ...process.env, NODE_OPTIONS: undefined },
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    });
    this.#ended = once(this.#process, 'exit').catch(() => undefined);
    for (const input of [this.#process.stdout, this.#process.stderr]) {
      if (input) readline.createInterface({ input, crlfDelay: Infinity }).on('line', onLine);
    }
  }

  get isAlive(): boolean {
    return this.#process.connected;
  }

  /** Resolves with the way in which the program ended. Its standard input closes when it is to stop. */
  run(order: Order): Promise<string> {
    return new Promise((resolve) => {
      const done = (how: unknown): void => {
        this.#process.off('message', done).off('disconnect', done);
        resolve(typeof how === 'string' ? how : 'the end of the process that watched it');
      };
      this.#process.on('message', done).on('disconnect', done);
      this.#process.send(order, (failure) => failure && done(undefined));
    });
  }

  async close(): Promise<void> {
    if (this.#process.connected) this.#process.disconnect();
    await this.#ended;
  }
}
