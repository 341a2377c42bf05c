import { andThen, type Awaitable } from '../../core/awaitable.js';
import type { Log } from '../../core/log.js';
import { quote } from '../../core/printable.js';
import type { CacheSettings } from '../../descriptor/server-model.js';
import { FileNotFoundException } from '../../servlet/exceptions.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import { formatHttpDate } from '../../servlet/http-date.js';
import { Request } from '../../servlet/request.js';
import { Response } from '../../servlet/response.js';
import { baseRequest } from '../../servlet/unwrap.js';
import { PRIVATE_FOLDER } from '../runtime/private-paths.js';
import { errorStatus, isIncluded, requestedPath } from './dispatched.js';
import type { DocumentRoot, Resource } from './document-root.js';
import type { EntityTagger } from './entity-tags.js';
import { FileCache } from './file-cache.js';
import { isReadable } from './file-contents.js';
import { declineJsp } from './jsp-servlet.js';
import { listingPage } from './listing.js';
import { compressedVariants, negotiate, type Compression } from './precompressed.js';
import { checkIfRange, failedPrecondition, type Validators } from './preconditions.js';
import { parseRanges, type ByteRange } from './ranges.js';
import { sendFile, type Encodings } from './send-file.js';

export interface StaticSettings {
  readonly listings: boolean;
  readonly acceptRanges: boolean;
  readonly compressions: readonly Compression[];
  readonly encodings: Encodings;
  readonly entityTag: EntityTagger;
  readonly cache: CacheSettings;
  /** Tomcat sends a larger file with `sendfile`. */
  readonly sendfileBytes: number;
  /** The files on disk that a `<jsp-file>` names, whatever their extension. */
  readonly jspFiles: ReadonlySet<string | undefined>;
}

/** The values of a file's headers. For a cached file, it is worked out only once. */
interface Description extends Validators {
  readonly lastModified: string;
  readonly contentType: string | null;
}

const JSP_FILE = /\.jsp[xf]?$/i;

/** What the default servlet does for `GET`, and for whatever it treats as one. */
export class StaticFiles {
  readonly #files: FileCache;
  readonly #descriptions = new WeakMap<Resource, Description>();

  constructor(
    private readonly root: DocumentRoot,
    private readonly settings: StaticSettings,
    private readonly log: Log,
  ) {
    this.#files = new FileCache(root, settings.cache);
  }

  serve(request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    const path = requestedPath(request);
    // The application itself may dispatch to its private folders.
    const hidden = request.getDispatcherType() === 'REQUEST' && PRIVATE_FOLDER.test(path);
    const resource = hidden ? undefined : this.#files.find(path);
    if (!resource) return unavailable(404, path, request, response);
    const known = this.#descriptions.get(resource);
    if (known) return this.#serveFile(path, resource, known, request, response);
    if (!isReadable(resource)) return unavailable(403, path, request, response);
    if (resource.isDirectory) return this.#serveDirectory(path, request, response);
    if (JSP_FILE.test(resource.file) || this.settings.jspFiles.has(resource.file)) {
      return declineJsp(path, request, response, this.log);
    }
    return andThen(this.settings.entityTag(resource), (etag) => {
      const { modifiedMs } = resource;
      const contentType = request.getServletContext().getMimeType(path);
      const description = { etag, modifiedMs, lastModified: formatHttpDate(modifiedMs), contentType };
      if (resource.content) this.#descriptions.set(resource, description);
      return this.#serveFile(path, resource, description, request, response);
    });
  }

  #serveDirectory(path: string, request: HttpServletRequest, response: HttpServletResponse): Awaitable<void> {
    if (!path.endsWith('/')) return redirectToDirectory(request, response);
    if (!this.settings.listings) return response.sendError(404);
    response.setContentType('text/html;charset=UTF-8');
    const directory = request.getServletContext().getContextPath() + path;
    return response.getOutputStream().write(listingPage(directory, this.root.list(path) ?? []));
  }

  #serveFile(
    path: string,
    original: Resource,
    description: Description,
    request: HttpServletRequest,
    response: HttpServletResponse,
  ): Awaitable<void> {
    const isErrorPage = request.getDispatcherType() === 'ERROR';
    const included = isIncluded(request);
    const failure = included || isErrorPage ? undefined : failedPrecondition(request, description);
    if (failure === 304) {
      response.setStatus(304);
      return response.setHeader('ETag', description.etag);
    }
    if (failure) return response.sendError(failure);

    const variants = included ? [] : compressedVariants(this.#files, path, this.settings.compressions);
    const resource = negotiate(variants, request, response) ?? original;
    const ranges = isErrorPage ? [] : this.#offerRanges(resource, description, request, response);
    if (typeof ranges === 'number') return response.sendError(ranges);
    const { contentType } = description;
    const { exchange } = baseRequest(request);
    // An including servlet needs the bytes even for HEAD, to count them.
    const withBody = request.getMethod() !== 'HEAD' || request.getDispatcherType() !== 'REQUEST';
    const delivery = { resource, contentType, ranges, withBody, included, compressed: resource !== original, exchange };
    if (withBody && resource.size > this.settings.sendfileBytes) markAsSendfile(request, response);
    return sendFile(delivery, response, this.settings.encodings);
  }

  /** Sets the headers that a later range request needs, and gives this one's ranges, or the status of an error. */
  #offerRanges(
    { size }: Resource,
    description: Description,
    request: HttpServletRequest,
    response: HttpServletResponse,
  ): readonly ByteRange[] | 400 | 416 {
    if (this.settings.acceptRanges) response.setHeader('Accept-Ranges', 'bytes');
    const header = request.getMethod() === 'GET' ? request.getHeader('Range') : null;
    const condition = header === null ? undefined : checkIfRange(request, description);
    if (condition === 'malformed') return 400;
    const ranges = header !== null && condition === 'current' && size > 0 ? parseRanges(header, size) : [];
    if (!ranges) {
      response.addHeader('Content-Range', `bytes */${size}`);
      return 416;
    }
    response.setHeader('ETag', description.etag);
    response.setHeader('Last-Modified', description.lastModified);
    return ranges;
  }
}

/** Tomcat uses `sendfile`, and so skips compression, only where nothing has wrapped the request or the response. */
function markAsSendfile(request: HttpServletRequest, response: HttpServletResponse): void {
  const isPlain = request instanceof Request && request.getDispatcherType() === 'REQUEST';
  if (isPlain && response instanceof Response) response.skipCompression();
}

function unavailable(
  status: 403 | 404,
  path: string,
  request: HttpServletRequest,
  response: HttpServletResponse,
): void {
  if (isIncluded(request)) throw new FileNotFoundException(`the included resource ${quote(path)} is not available`);
  response.sendError(errorStatus(request) ?? (status === 404 ? failedPrecondition(request) : undefined) ?? status);
}

function redirectToDirectory(request: HttpServletRequest, response: HttpServletResponse): void {
  const query = request.getQueryString();
  // Two leading slashes would name another host.
  const location = `${request.getRequestURI()}/`.replace(/^\/+/, '/') + (query === null ? '' : `?${query}`);
  response.sendRedirect(response.encodeRedirectURL(location));
}
