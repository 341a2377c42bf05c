import { InvalidArgumentError, Option, type Command } from 'commander';
import { OPTIONS } from '../core/option-check.js';
import type { Options } from '../core/options.js';

export const DEFAULT_APP = 'webapp';
export const APP_HELP = 'an application folder, a Maven or Gradle project, a .war or a descriptor';

/** The flags as commander names them. */
export type CommonFlags = Omit<Options, 'properties' | 'URIEncoding' | 'extensions'> & {
  readonly extension?: Options['extensions'];
  readonly D?: Options['properties'];
  readonly uriEncoding?: string;
};

export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

function collectPair(pair: string, earlier: Readonly<Record<string, string>> = {}): Record<string, string> {
  const equals = pair.indexOf('=');
  if (equals <= 0) throw new InvalidArgumentError('Write it as name=value.');
  return { ...earlier, [pair.slice(0, equals)]: pair.slice(equals + 1) };
}

function parseNumber(text: string): number {
  if (!/^\d+(?:\.\d+)?$/.test(text)) throw new InvalidArgumentError('Give a number.');
  return Number(text);
}

/** The options of every command. */
export function addCommonOptions(command: Command): Command {
  const solidus = new Option('--encoded-solidus-handling <mode>', 'what to do with %2F in a path');
  return command
    .optionsGroup('Options of every command:')
    .option('--config <file>', 'a JSON file of options; flags beat it')
    .option('--tomcat <version>', 'behave as this version, or the latest of a line (default: 10.1)')
    .option('--conf <dir>', "Tomcat's conf folder")
    .option('--spring <version>', 'behave as Spring 3.0 to 4.3, 5.3 or 6.2')
    .option('--spring-security <version>', 'behave as Spring Security 3.0 to 4.2, 5.8 or 6.5')
    .option('--context-path <path>', 'the path that the application lies under (default: the root)')
    .option('-D <name=value>', 'a value for ${name}; may be repeated', collectPair)
    .option('--env', 'look for ${name} in the environment too')
    .option('--classes <dir>', 'where ported classes live, besides WEB-INF/classes', collect)
    .option('--extension <module>', 'a module or package whose filters count as built in; may be repeated', collect)
    .option('--bind <name=target>', 'stand in for a name or class: a module, a built-in class or a URL', collectPair)
    .option('--skip <name>', 'leave a filter, servlet, listener or valve out, knowingly', collect)
    .option('--evaluate', 'let the tools run a bound securityFilterChain module, and explain run your ports')
    .option('--fallback <url>', 'the running Tomcat that answers whatever is not ported yet')
    .option('--with-tomcat <dir>', 'start this Tomcat, and have it call Node in place of the servlets that have moved')
    .option('--bridge-key <file>', 'the same for the Tomcat at --fallback, with the key that webxml bridge wrote')
    .option('--bridge-host <address>', 'the address on which that Tomcat calls back')
    .option('--route <pattern=target>', 'with the bridge, move a url-pattern to a module or a URL', collectPair)
    .option('--share <name>', 'an attribute whose bean may cross the bridge', collect)
    .option('--role <name>', 'a role that Node asks about, and that the descriptor does not declare', collect)
    .option('--unlisted <name>', 'a header or parameter that a Java wrapper supplies without listing it', collect)
    .option('--front-controller <name>', 'a filter that answers requests itself, to pass over for a route', collect)
    .option('--proxy-timeout <seconds>', 'how long a proxied server may stay silent (default: 60)', parseNumber)
    .option('--virtual-host <name>', 'the <Host> of server.xml to use')
    .option('--connector <port>', 'the <Connector> of server.xml to use')
    .option('--relaxed-path-chars <characters>', 'characters to allow unescaped in a path')
    .option('--relaxed-query-chars <characters>', 'characters to allow unescaped in a query')
    .addOption(solidus.choices(['reject', 'decode', 'passthrough']))
    .option('--uri-encoding <charset>', 'the charset of paths and queries')
    .hook('preAction', readConfig);
}

async function readConfig(command: Command): Promise<void> {
  const { config } = command.opts<{ config?: string }>();
  if (config !== undefined) (await import('./config-file.js')).applyConfigFile(config, command);
}

/** Leaves out the command's own flags. */
export function optionsOf({ D, uriEncoding, extension, ...flags }: CommonFlags): Options {
  const options = Object.fromEntries(Object.entries(flags).filter(([name]) => OPTIONS.has(name)));
  return { ...options, properties: D, URIEncoding: uriEncoding, extensions: extension };
}
