import type { Readable } from 'node:stream';

/** Reads a whole body. Past `limit` it stops, leaving the stream open so that an answer can still be sent. */
export function readBytes(body: Readable, limit: number): Promise<Buffer | 'too-large' | 'broken'> {
  if (body.destroyed) return Promise.resolve('broken');
  return new Promise((resolve) => {
    const chunks: Buffer[] = [];
    let size = 0;
    const settle = (outcome: Buffer | 'too-large' | 'broken'): void => {
      body.off('data', onData).off('end', onEnd).off('close', onBroken);
      resolve(outcome);
    };
    const onData = (chunk: Buffer): void => {
      size += chunk.length;
      if (limit >= 0 && size > limit) settle('too-large');
      else chunks.push(chunk);
    };
    const onEnd = (): void => settle(Buffer.concat(chunks, size));
    const onBroken = (): void => settle('broken');
    body.on('data', onData).on('end', onEnd).on('close', onBroken).on('error', onBroken);
  });
}
