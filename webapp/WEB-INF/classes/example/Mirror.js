import { HttpServlet } from 'webxml';

/** Shows the request as the filters have left it. */
export default class Mirror extends HttpServlet {
  async doGet(request, response) {
    const name = await request.getParameter('name');
    response.setContentType('text/plain;charset=UTF-8');
    response.setHeader('X-Content-Type-Options', 'nosniff');
    await response.getWriter().write(`Hello, ${name ?? 'visitor'} from ${request.getRemoteAddr()}`);
  }

  doPost(request, response) {
    return this.doGet(request, response);
  }
}
