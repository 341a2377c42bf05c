import net from 'node:net';

const PATIENCE_MS = 10_000;
const NO_ANSWER = { status: 0, body: '', closes: true };

/** The first final response in `text`, or nothing while it is incomplete. */
function parseResponse(text, isHead, hasEnded) {
  const rest = text.replace(/^HTTP\/1\.1 100 [^]*?\r\n\r\n/, '');
  const end = rest.indexOf('\r\n\r\n');
  if (end < 0 || !rest.startsWith('HTTP/')) return hasEnded ? NO_ANSWER : undefined;
  const [head, body] = [rest.slice(0, end), rest.slice(end + 4)];
  const status = Number(head.slice(9, 12));
  const length = isHead || status === 204 || status === 304 ? 0 : /^content-length: *(\d+)/im.exec(head)?.[1];
  const isChunked = /^transfer-encoding:/im.test(head);
  const isWhole = length === undefined ? isChunked && body.endsWith('0\r\n\r\n') : body.length >= Number(length);
  if (!isWhole && !hasEnded) return undefined;
  return { status, body, closes: hasEnded || /^connection: *close/im.test(head) };
}

/** Sends raw requests one after another, on one connection for as long as that can be trusted. */
export class RawClient {
  #socket;
  #onInput;

  constructor(private readonly port: number) {}

  /** The status is 0 if the server closes the connection or stays silent. */
  async send({ text, isHead, mayConfuse }) {
    const socket = (this.#socket ??= this.#connect());
    let received = '';
    const response = await new Promise<typeof NO_ANSWER>((resolve) => {
      this.#onInput = (chunk) => {
        const parsed = parseResponse((received += chunk ?? ''), isHead, chunk === undefined);
        if (parsed) resolve(parsed);
      };
      socket.write(text, 'latin1');
    });
    if (response.closes || mayConfuse) this.close();
    return response;
  }

  /** A reset leaves no port waiting, and a long run needs hundreds of thousands. */
  close() {
    const socket = this.#socket;
    this.#socket = undefined;
    if (socket?.writable) socket.resetAndDestroy();
    else socket?.destroy();
  }

  #connect() {
    const socket = net.connect({ host: '127.0.0.1', port: this.port, noDelay: true }).setEncoding('latin1');
    const pass = (chunk?) => socket === this.#socket && this.#onInput(chunk);
    socket.setTimeout(PATIENCE_MS, () => socket.destroy());
    socket.on('data', pass).on('error', () => undefined);
    return socket.on('close', () => {
      pass();
      if (socket === this.#socket) this.#socket = undefined;
    });
  }
}
