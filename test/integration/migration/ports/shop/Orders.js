import { HttpServlet } from 'webxml';

export default class Orders extends HttpServlet {
  async doPost(request, response) {
    response.setHeader('X-Runtime', 'Node');
    response.setContentType('text/plain;charset=UTF-8');
    const customer = (await request.getSession()).getAttribute('customer');
    response.getWriter().println(`${customer} orders ${await request.getParameter('item')}`);
  }
}
