import type { IncomingMessage } from 'node:http';
import { mediaTypeOf } from '../../servlet/media-type.js';

/**
 * The body of a request that a parser has read before the middleware, where it can be had again. Mounting in that
 * order is normally a mistake to report, but NestJS's `MiddlewareConsumer` offers no other order.
 */
export function recoverBody(req: IncomingMessage & { body?: unknown; rawBody?: unknown }): Buffer | undefined {
  if (Buffer.isBuffer(req.rawBody)) return req.rawBody;
  // NestJS leaves no mark on the request or on the Express application.
  if (!/[/\\]@nestjs[/\\]core[/\\]/.test(new Error().stack ?? '')) return undefined;
  const { body } = req;
  if (Buffer.isBuffer(body) || typeof body === 'string') return Buffer.from(body);
  if (typeof body !== 'object' || body === null) return undefined;
  const type = mediaTypeOf(req.headers['content-type'] ?? '');
  if (type === 'application/json') return Buffer.from(JSON.stringify(body));
  if (type !== 'application/x-www-form-urlencoded') return undefined;
  const fields = Object.entries(body).flatMap(([name, value]) => fieldsOf(name, value));
  return Buffer.from(new URLSearchParams(fields).toString());
}

/** Undoes the parser's nesting of names such as `user[role]`. */
function fieldsOf(name: string, value: unknown): [string, string][] {
  if (typeof value !== 'object' || value === null) return [[name, String(value)]];
  return Object.entries(value).flatMap(([key, item]: [string, unknown]) =>
    fieldsOf(Array.isArray(value) && typeof item !== 'object' ? name : `${name}[${key}]`, item),
  );
}
