import { Option, type Command } from 'commander';
import { addCommonOptions, APP_HELP, collect, optionsOf, type CommonFlags } from './common-options.js';
import type { CurlFlags } from './explain/curl-request.js';

type ExplainFlags = CommonFlags & CurlFlags & { readonly format: 'text' | 'json' };

/** What "Copy as cURL" or habit adds, and changes nothing about the request. */
const IGNORED_CURL_FLAGS = [
  '--compressed',
  '-k, --insecure',
  '-g, --globoff',
  '-s, --silent',
  '-S, --show-error',
  '-i, --include',
  '-v, --verbose',
  '-L, --location',
  '--path-as-is',
  '--http1.1',
  '--http2',
];

export function addExplainCommand(program: Command): void {
  const command = program
    .command('explain')
    .description('say what happens to one request, and why')
    .argument('<app>', APP_HELP)
    .argument('[url...]', 'a whole URL, or a browser\'s "Copy as cURL" pasted unchanged')
    .option('-X, --request <method>', 'the method')
    .option('-H, --header <header>', 'a header, as "Name: value"; may be repeated', collect)
    .option('-d, --data <body>', 'a form to post, or @file', collect)
    .option('-F, --form <name=value>', 'a field of a multipart form, or name=@file; may be repeated', collect)
    .option('-b, --cookie <cookies>', 'the Cookie header', collect)
    .option('-u, --user <name:password>', 'log in with BASIC')
    .option('--from <address>', "the client's address", '127.0.0.1')
    .option('--credentials', 'the page asks with credentials, though there is no Cookie')
    .addOption(new Option('--format <format>', 'the form of the result').choices(['text', 'json']).default('text'));
  for (const flags of [
    '--data-raw <body>',
    '--data-binary <body>',
    '--data-urlencode <field>',
    '--json <body>',
    '--form-string <field>',
  ]) {
    command.addOption(new Option(flags).argParser(collect).hideHelp());
  }
  for (const flags of [
    '--url <url>',
    '-A, --user-agent <name>',
    '-e, --referer <url>',
    '-I, --head',
    '-G, --get',
    ...IGNORED_CURL_FLAGS,
  ]) {
    command.addOption(new Option(flags).hideHelp());
  }
  addCommonOptions(command).action(run);
}

async function run(app: string, words: readonly string[], flags: ExplainFlags): Promise<void> {
  const [{ explain }, { curlRequest }, { formatExplanation }] = await Promise.all([
    import('../explain/explain.js'),
    import('./explain/curl-request.js'),
    import('./explain/text.js'),
  ]);
  const request = curlRequest(words, flags);
  const explanation = await explain(app, request, optionsOf(flags));
  process.stdout.write(
    flags.format === 'json' ? `${JSON.stringify(explanation, null, 2)}\n` : formatExplanation(request, explanation),
  );
}
