import { createPrivateKey, X509Certificate } from 'node:crypto';
import fs from 'node:fs';
import { createSecureContext, type SecureContextOptions } from 'node:tls';
import { UsageError } from '../../core/errors.js';
import { messageOf, printable, quote } from '../../core/printable.js';

/** Tries the pair before the application starts, and says which file is at fault. */
export function readTls(certFile: string | undefined, keyFile: string | undefined): SecureContextOptions {
  if (certFile === undefined || keyFile === undefined) throw new UsageError('--tls-cert and --tls-key go together');
  const cert = attempt(`--tls-cert ${quote(certFile)} cannot be read`, () => fs.readFileSync(certFile));
  const key = attempt(`--tls-key ${quote(keyFile)} cannot be read`, () => fs.readFileSync(keyFile));
  attempt(`--tls-cert ${quote(certFile)} holds no certificate in PEM`, () => createSecureContext({ cert }));
  attempt(`--tls-key ${quote(keyFile)} holds no unencrypted key in PEM`, () => createSecureContext({ key }));
  attempt(`--tls-key ${quote(keyFile)} is not the key of ${quote(certFile)}`, () => {
    if (!new X509Certificate(cert).checkPrivateKey(createPrivateKey(key))) throw new Error('the public keys differ');
  });
  return { cert, key };
}

function attempt<Result>(fault: string, step: () => Result): Result {
  try {
    return step();
  } catch (thrown) {
    throw new UsageError(`${fault}: ${printable(messageOf(thrown))}`);
  }
}
