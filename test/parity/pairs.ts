import { parity } from '../../src/testing.js';
import { startBackend } from '../support/backend.js';
import { servlet } from '../support/descriptors.js';
import { layOut, start } from '../support/start.js';

export const SITE = servlet('site', 'com.acme.Site', '/');

/** Compares two applications in process. Both get the same files. */
export function compareApps(t, reference, candidate, { files = {}, ...options } = {}) {
  const against = layOut(t, reference, files);
  return parity(layOut(t, candidate, files).webapp, { against: against.webapp, conf: against.conf, ...options });
}

export const causesOf = ({ differences }) => [...new Set(differences.map(({ cause }) => cause))];

/** Serves an application whose servlet `site` runs `service`. `seen` logs each request, and how many others were under way. */
export async function serveApp(t, elements, { service = () => undefined, files, ...options } = {}) {
  const app = await start(t, elements, { files, bind: { site: { service } }, ...options });
  const seen = [];
  let open = 0;
  const { url } = await startBackend(t, (req, res) => {
    seen.push({ method: req.method, url: req.url, headers: req.headers, alongside: open++ });
    res.on('finish', () => open--);
    app.handler(req, res);
  });
  return { url, seen };
}
