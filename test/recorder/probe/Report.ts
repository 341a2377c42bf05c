import { toJson } from './json.js';
import { Script, write } from './script.js';

/** The twin of Report.java. */
export default class Report {
  init(config) {
    this.name = config.getServletName();
    this.steps = config.getInitParameter('steps');
  }

  async service(request, response) {
    response.addHeader('Probe-Servlet', this.name);
    const script = new Script(request, response);
    await script.follow(request.getHeader('Probe-Steps'), request.getDispatcherType() === 'REQUEST');
    await script.follow(this.steps, true);
    if (!script.ended && script.seen.size > 0) await write(response, `<probe>${toJson(script.seen)}</probe>`);
  }
}
