import { Option, type Command } from 'commander';
import type { ParityOptions } from '../parity/options.js';
import type { Parity } from '../parity/result.js';
import { addCommonOptions, APP_HELP, collect, optionsOf, type CommonFlags } from './common-options.js';
import { EXIT_FOUND } from './exit-status.js';

const FORMATS = {
  text: async (result: Parity, listsRules: boolean) =>
    (await import('./parity/text.js')).formatParity(result, listsRules),
  json: (result: Parity) => `${JSON.stringify(result, null, 2)}\n`,
  junit: async (result: Parity) => (await import('./parity/junit.js')).formatJunit(result),
};

type ParityFlags = CommonFlags &
  Omit<ParityOptions, keyof CommonFlags> & { readonly format: keyof typeof FORMATS; readonly rules?: boolean };

export function addParityCommand(program: Command): void {
  const command = program
    .command('parity')
    .description('compare the decisions of two servers or applications, on requests generated from the descriptor')
    .argument('<app>', APP_HELP)
    .option('--against <reference>', 'a URL, a recording, or another application or descriptor')
    .option('--against-tomcat <version>', 'run the reference as this version')
    .option('--with <url>', 'use this server as the candidate, instead of running the application in process')
    .option('--content', 'run your classes and pages, follow links and forms, and compare what they answer')
    .option('--mask <regex>', 'with --content: text that may differ; may be repeated', collect)
    .option('--record <file>', "keep the reference's answers, to compare with later")
    .option('--requests <file>', 'add the requests of a HAR file or an access log; may be repeated', collect)
    .option('--methods <list>', 'what a server may be sent besides GET, HEAD and OPTIONS, such as POST,PUT', collect)
    .option('--user <name:password>', 'the only login that a server is sent')
    .option('--rate <n>', 'the most requests a second to a server (default: 50)', Number)
    .option('--from <address>', "this machine's address as a server sees it")
    .option('--rules', 'also list the rules that were exercised, and those that were not')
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
  const { against, againstTomcat, record, requests, methods, user, rate, from, content, mask } = flags;
  const own = { against, againstTomcat, with: flags.with, record, requests, methods, user, rate, from, content, mask };
  const progress = progressLine(process.stderr);
  const result = await parity(app, { ...optionsOf(flags), ...own, onProgress: progress.show }).finally(() =>
    progress.clear(),
  );
  process.stdout.write(await FORMATS[flags.format](result, flags.rules ?? false));
  if (result.differences.length > 0) process.exitCode = EXIT_FOUND;
}
