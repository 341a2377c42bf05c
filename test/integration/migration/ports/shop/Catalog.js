import { HttpServlet } from 'webxml';

export default class Catalog extends HttpServlet {
  async service(request, response) {
    response.setHeader('X-Runtime', 'Node');
    if (request.getPathInfo() === null) {
      response.sendRedirect(`${request.getContextPath()}/catalog/all`);
    } else if (request.getPathInfo() === '/gone') {
      response.sendError(410);
    } else {
      response.setContentType('text/plain;charset=UTF-8');
      const query = await request.getParameter('q');
      response.getWriter().println(`${request.getRequestURL()} ${query} for ${request.getRemoteAddr()}`);
    }
  }
}
