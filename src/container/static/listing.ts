import { escapeHtml } from '../../core/printable.js';

const PRIVATE_FOLDER = /^(?:WEB|META)-INF\/?$/i;

/** The page for `listings=true`. `directory` is the decoded path from the server's root, with its closing slash. */
export function listingPage(directory: string, names: readonly string[]): string {
  const title = `Directory listing for ${escapeHtml(directory)}`;
  const items = names
    .filter((name) => !PRIVATE_FOLDER.test(name))
    .map((name) => {
      const url = (directory + name).split('/').map(encodeURIComponent).join('/');
      return `<li><a href="${escapeHtml(url)}">${escapeHtml(name)}</a></li>\n`;
    });
  return `<!doctype html>\n<title>${title}</title>\n<h1>${title}</h1>\n<ul>\n${items.join('')}</ul>\n`;
}
