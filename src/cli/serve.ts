import { InvalidArgumentError, Option, type Command } from 'commander';
import { addCommonOptions, APP_HELP, DEFAULT_APP } from './common-options.js';
import type { ServeFlags } from './serve/flags.js';
import { serveInstance } from './serve/instance.js';
import { announce } from './serve/process.js';

const MOST_WORKERS = 256;
const LONGEST_SECONDS = 86_400;

export function addServeCommand(program: Command): void {
  const logFormat = new Option('--log-format <format>', 'the form of both logs').choices(['text', 'json']);
  const command = program
    .command('serve')
    .description('serve an application, or a webapps folder of them')
    .argument('[app]', APP_HELP, DEFAULT_APP)
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .addOption(new Option('--port <number>', 'the port to listen on').env('PORT').default(8080).argParser(parsePort))
    .option('--webapps', "take APP for a folder of applications, such as Tomcat's webapps, where that is not evident")
    .option('--report-only', 'let the CORS, CSRF, failed-request and rate-limit filters log what they would refuse')
    .option('--tls-cert <file>', 'serve HTTPS with this certificate chain, in PEM')
    .option('--tls-key <file>', "the certificate's private key, in PEM")
    .option(
      '--store <url>',
      'keep sessions and counters in Redis, at redis://…, redis+sentinel://… or redis+cluster://…',
    )
    .option('--store-prefix <prefix>', "what keeps this application's keys apart from any other's")
    .option('--workers <number>', 'serve from this many processes, and replace one that dies', parseWorkers)
    .addOption(logFormat.default('text'))
    .option('--access-log [file]', 'write a line for each request to a file, or else to standard output')
    .option(
      '--connection-timeout <seconds>',
      'how long a client may keep the server waiting (default: 60)',
      parseSeconds,
    )
    .option('--shutdown-timeout <seconds>', 'how long requests may go on after SIGTERM (default: 10)', parseSeconds)
    .option('--no-fast-lane', 'have node:http read every request, and not only the unusual ones');
  addCommonOptions(command).action(serve);
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('A port is a number up to 65535.');
  return Number(text);
}

function parseWorkers(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MOST_WORKERS) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MOST_WORKERS}.`);
}

function parseSeconds(text: string): number {
  if (/^\d+(?:\.\d+)?$/.test(text) && Number(text) <= LONGEST_SECONDS) return Number(text);
  throw new InvalidArgumentError(`Give a number of seconds, up to ${LONGEST_SECONDS}.`);
}

async function serve(app: string, flags: ServeFlags): Promise<void> {
  if (flags.workers === undefined) return announce(app, await serveInstance(app, flags), flags);
  const { serveWithWorkers } = await import('./serve/workers.js');
  return serveWithWorkers(app, flags, flags.workers);
}
