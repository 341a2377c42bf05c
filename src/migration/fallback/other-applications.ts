import { quote } from '../../core/printable.js';
import type { Reason } from '../../core/refusal.js';
import type { Deployment } from '../../descriptor/deployment.js';
import type { HostNames } from '../../descriptor/server-model.js';
import { withoutPathParameters } from '../../container/connector/request-target.js';
import { normalisePath } from '../../servlet/paths.js';

/** Tomcat ships these, and guards them by nothing but a login and "loopback only". */
const MANAGERS = ['/manager', '/host-manager'];

function isUnder(path: string, folder: string): boolean {
  return path.startsWith(folder) && (path.length === folder.length || path[folder.length] === '/');
}

/** Tomcat takes this process for a local client, so no request may reach any other application through it. */
export class OtherApplications {
  readonly #contextPath: string;
  /** The contexts that lie inside this one, in lower case. */
  readonly #others: readonly string[];
  readonly #hostNames: HostNames | undefined;

  constructor({ contextPath, server }: Deployment) {
    this.#contextPath = contextPath;
    this.#hostNames = server.hostNames;
    this.#others = [...MANAGERS, ...server.otherContexts]
      .filter((other) => other !== contextPath && isUnder(other, contextPath))
      .map((other) => other.toLowerCase());
  }

  /** @param path Inside the context, as the connector has read it. */
  refusalFor(path: string): Reason | undefined {
    const whole = this.#contextPath + path;
    const other = this.#otherAt(whole);
    if (other !== undefined) return elsewhere(`the path belongs to Tomcat's application at ${quote(other)}`);
    if (!/[%;]/.test(path)) return undefined;
    // What is left of escapes here, a Tomcat with other settings or a proxy before it would go on decoding.
    const decoded = whole.replace(/%(?:2[ef]|5c)/gi, (escape) => decodeURIComponent(escape)).replaceAll('\\', '/');
    const reread = normalisePath(withoutPathParameters(decoded));
    const stays = reread !== undefined && isUnder(reread, this.#contextPath) && this.#otherAt(reread) === undefined;
    return stays ? undefined : elsewhere('decoded once more, the path leads out of the application');
  }

  /** Tomcat chooses among its virtual hosts by the name that the client asks for. */
  refusalForHost(serverName: string): Reason | undefined {
    if (!this.#hostNames) return undefined;
    const { own, others, isDefault } = this.#hostNames;
    const name = serverName.toLowerCase();
    const known = [name, name.replace(/^[^.]*\./, '*.')].find((each) => own.includes(each) || others.includes(each));
    if (known === undefined ? isDefault : own.includes(known)) return undefined;
    return elsewhere(`Tomcat would give a request for ${quote(serverName)} to another <Host>`);
  }

  #otherAt(path: string): string | undefined {
    const folded = path.toLowerCase();
    return this.#others.find((other) => isUnder(folded, other));
  }
}

function elsewhere(message: string): Reason {
  return { code: 'FALLBACK_OTHER_CONTEXT', message, fix: 'Ask Tomcat itself for its other applications.' };
}
