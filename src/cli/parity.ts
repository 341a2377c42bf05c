import { Option, type Command } from 'commander';
import type { ParityOptions } from '../parity/options.js';
import type { Parity } from '../parity/result.js';
import { addCommonOptions, APP_HELP, collect, optionsOf, type CommonFlags } from './common-options.js';
import { EXIT_FOUND } from './exit-status.js';

const FORMATS = {
  text: async (result: Parity) => (await import('./parity/text.js')).formatParity(result),
  json: (result: Parity) => `${JSON.stringify(result, null, 2)}\n`,
  junit: async (result: Parity) => (await import('./parity/junit.js')).formatJunit(result),
};

type ParityFlags = CommonFlags & Omit<ParityOptions, keyof CommonFlags> & { readonly format: keyof typeof FORMATS };

export function addParityCommand(program: Command): void {
  const command = program
    .command('parity')
    .description('compare the decisions of two servers or applications, on requests generated from the descriptor')
    .argument('<app>', APP_HELP)
    .option('--against <reference>', 'a URL, a recording, or another application or descriptor')
    .option('--against-tomcat <version>', 'run the reference as this version')
    .option('--with <url>', 'take this server for the candidate, and not the application in process')
    .option('--record <file>', "keep the reference's answers, to compare with later")
    .option('--requests <file>', 'add the requests of a HAR file or an access log; may be repeated', collect)
    .option('--methods <list>', 'what a server may be sent besides GET, HEAD and OPTIONS, such as POST,PUT', collect)
    .option('--user <name:password>', 'the only login that a server is sent')
    .option('--rate <n>', 'the most requests a second to a server (default: 50)', Number)
    .option('--from <address>', 'the address that a server takes this machine for')
    .addOption(new Option('--format <format>', 'the form of the result').choices(Object.keys(FORMATS)).default('text'));
  addCommonOptions(command).action(run);
}

/** One line that rewrites itself, and only on a terminal. */
function progressLine(stream: NodeJS.WriteStream): { show?: ParityOptions['onProgress']; clear(): void } {
  if (!stream.isTTY) return { clear: () => undefined };
  let shown = -1;
  return {
    show(done, total) {
      const percent = Math.floor((100 * done) / total);
      if (percent !== shown) stream.write(`\rComparing: ${percent}%`);
      shown = percent;
    },
    clear: () => void stream.write('\r\x1b[K'),
  };
}

async function run(app: string, flags: ParityFlags): Promise<void> {
  const { parity } = await import('../parity/parity.js');
  const { against, againstTomcat, record, requests, methods, user, rate, from } = flags;
  const own = { against, againstTomcat, with: flags.with, record, requests, methods, user, rate, from };
  const progress = progressLine(process.stderr);
  const result = await parity(app, { ...optionsOf(flags), ...own, onProgress: progress.show }).finally(() =>
    progress.clear(),
  );
  process.stdout.write(await FORMATS[flags.format](result));
  if (result.differences.length > 0) process.exitCode = EXIT_FOUND;
}
