// Takes the arguments of `webxml serve`, starts two instances on the Redis at $STORE, and hands each connection to the
// other one than the last. The recordings' player opens a connection for each request.
import { fork } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import net from 'node:net';
import { fileURLToPath } from 'node:url';

const BIN = fileURLToPath(new URL('../dist/bin.js', import.meta.url));
// The player ends this process with SIGKILL, which leaves it no time to end the instances.
const END_WITH_PARENT = 'data:text/javascript,process.on("disconnect", () => process.exit()).channel.unref()';

const args = process.argv.slice(2);
const valueOf = (flag) => args[args.indexOf(flag) + 1];
const host = valueOf('--host');
const store = ['--store', process.env.STORE, '--store-prefix', randomUUID()];

async function startInstance() {
  const child = fork(BIN, [...args.with(args.indexOf('--port') + 1, '0'), ...store], {
    execArgv: ['--import', END_WITH_PARENT],
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  child.on('exit', (code) => process.exit(code ?? 1));
  const [announcement] = await once(child.stdout, 'data');
  return Number(new URL(/http:\S+/.exec(announcement)[0]).port);
}

const ports = await Promise.all([startInstance(), startInstance()]);
let connections = 0;

net
  .createServer({ allowHalfOpen: true }, (client) => {
    // Every client is on loopback, so the instance can be called from that same address.
    const port = ports[connections++ % ports.length];
    const instance = net.connect({ host, port, localAddress: client.remoteAddress, allowHalfOpen: true });
    client.on('error', () => instance.destroy()).pipe(instance);
    instance.on('error', () => client.end()).pipe(client);
  })
  .listen(Number(valueOf('--port')), host);
