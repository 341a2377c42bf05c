import type { AddressInfo } from 'node:net';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { UsageError } from '../core/errors.js';
import { messageOf } from '../core/printable.js';
import { parseContextPath } from '../descriptor/context-path.js';
import { load } from '../hosts/application.js';
import { encodePath } from '../servlet/percent-encoding.js';
import { addCommonOptions, APP_HELP, DEFAULT_APP, optionsOf, type CommonFlags } from './common-options.js';

type ServeFlags = CommonFlags & { readonly host: string; readonly port: number };

export function addServeCommand(program: Command): void {
  const command = program
    .command('serve')
    .description('serve an application')
    .argument('[app]', APP_HELP, DEFAULT_APP)
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .addOption(new Option('--port <number>', 'the port to listen on').env('PORT').default(8080).argParser(parsePort))
    .option('--store <url>', 'keep sessions and counters in Redis, at redis://… or rediss://…')
    .option('--store-prefix <prefix>', "what keeps this application's keys apart from any other's");
  addCommonOptions(command).action(serve);
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('A port is a number up to 65535.');
  return Number(text);
}

async function serve(app: string, { host, port, ...flags }: ServeFlags): Promise<void> {
  const application = await load(app, optionsOf(flags));
  const server = await application.listen({ host, port }).catch(async (thrown: unknown) => {
    await application.close();
    throw new UsageError(`cannot listen on ${host}:${port}: ${messageOf(thrown)}`);
  });
  const address = `${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`;
  process.stdout.write(
    `webxml serves ${app} at http://${address}${encodePath(parseContextPath(flags.contextPath))}/\n`,
  );
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.once(signal, () => void application.close().then(() => process.exit(0)));
}
