import { GenericFilter } from 'webxml';

export default class Stamp extends GenericFilter {
  async doFilter(request, response, chain) {
    response.addHeader('X-Shop', this.getInitParameter('name'));
    await chain.doFilter(request, response);
  }
}
