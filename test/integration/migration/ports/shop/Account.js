import { HttpServlet } from 'webxml';

export default class Account extends HttpServlet {
  async doGet(request, response) {
    response.setHeader('X-Runtime', 'Node');
    response.setContentType('text/plain;charset=UTF-8');
    (await request.getSession()).setAttribute('customer', request.getRemoteUser());
    response.getWriter().println(`Order at ${response.encodeURL(`${request.getContextPath()}/orders/new`)}`);
  }
}
