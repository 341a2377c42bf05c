import { toJson } from './json.js';
import { Script } from './script.js';

/** The twin of Mark.java. */
export default class Mark {
  name = 'uninitialised';

  init(config) {
    this.name = config.getFilterName();
    this.steps = config.getInitParameter('steps');
  }

  async doFilter(request, response, chain) {
    const script = new Script(request, response);
    await script.follow(request.getHeader('Probe-Mark-Steps'), request.getDispatcherType() === 'REQUEST');
    await script.follow(this.steps, true);
    if (script.ended) return;
    response.addHeader('Probe-Mark', script.seen.size === 0 ? this.name : `${this.name} ${toJson(script.seen)}`);
    await chain.doFilter(request, response);
  }
}
