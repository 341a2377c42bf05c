// A connection from Tomcat. Both ends prove the key, and then send frames: a kind, a length and a payload.
import { randomBytes } from 'node:crypto';
import type { Socket } from 'node:net';
import type { BridgeKey } from './key.js';

export const MESSAGE = 0;
export const BYTES = 1;
/** UTF-16, with the low byte first. */
export const TEXT = 2;

const HEAD_BYTES = 5;
const MAX_FRAME_BYTES = 64 * 1024 * 1024;
const LARGE_PART_BYTES = 64 * 1024;
const NONCE_BYTES = 16;
const SIGNATURE_BYTES = 32;
const HANDSHAKE_MS = 10_000;

export function frame(kind: number, payload: Uint8Array): Uint8Array[] {
  const head = Buffer.allocUnsafe(HEAD_BYTES);
  head.writeUInt8(kind);
  head.writeUInt32BE(payload.length, 1);
  return [head, payload];
}

export function messageFrame(message: readonly unknown[]): Uint8Array[] {
  return frame(MESSAGE, Buffer.from(JSON.stringify(message)));
}

/** Calls back once the other end has proved the key. Until then it gets nothing but a random challenge. */
export function shakeHands(socket: Socket, instance: string, key: BridgeKey, onProved: () => void): void {
  const ours = randomBytes(NONCE_BYTES);
  const deadline = setTimeout(() => socket.destroy(), HANDSHAKE_MS).unref();
  let received = Buffer.alloc(0);
  const onData = (chunk: Buffer): void => {
    received = Buffer.concat([received, chunk]);
    if (received.length < NONCE_BYTES + SIGNATURE_BYTES) return;
    socket.off('data', onData);
    clearTimeout(deadline);
    const challenge = `${instance} ${ours.toString('base64')} ${received.toString('base64', 0, NONCE_BYTES)}`;
    if (!key.verifies(`tomcat ${challenge}`, received.subarray(NONCE_BYTES))) return void socket.destroy();
    socket.write(key.sign(`node ${challenge}`));
    onProved();
  };
  socket.on('data', onData).write(ours);
}

export function readFrames(socket: Socket, onFrame: (kind: number, payload: Buffer) => void): void {
  let chunks: Buffer[] = [];
  let length = 0;
  let needed = HEAD_BYTES;
  socket.on('data', (chunk: Buffer) => {
    chunks.push(chunk);
    length += chunk.length;
    if (length < needed) return;
    let bytes = chunks.length === 1 ? chunk : Buffer.concat(chunks, length);
    for (;;) {
      needed = HEAD_BYTES + (bytes.length < HEAD_BYTES ? 0 : bytes.readUInt32BE(1));
      if (needed > MAX_FRAME_BYTES) return void socket.destroy();
      if (bytes.length < needed || socket.destroyed) break;
      onFrame(bytes.readUInt8(), bytes.subarray(HEAD_BYTES, needed));
      bytes = bytes.subarray(needed);
    }
    chunks = bytes.length > 0 ? [bytes] : [];
    length = bytes.length;
  });
}

/** False while the other end is behind. Small frames leave as one buffer, and large ones are not copied. */
export function writeFrames(socket: Socket, parts: readonly Uint8Array[]): boolean {
  if (parts.every(({ length }) => length < LARGE_PART_BYTES)) return socket.write(Buffer.concat(parts));
  socket.cork();
  for (const part of parts) socket.write(part);
  socket.uncork();
  return socket.writableLength === 0;
}
