import { HttpServlet } from 'webxml';

/** Counts a visitor's signatures in the session. */
export default class Guestbook extends HttpServlet {
  /** Gives the address to sign at, with a fresh nonce. */
  doGet(request, response) {
    return answer(response, response.encodeURL(`${request.getContextPath()}/guestbook/sign`));
  }

  async doPost(request, response) {
    const session = await request.getSession();
    const signatures = (session.getAttribute('signatures') ?? 0) + 1;
    session.setAttribute('signatures', signatures);
    await answer(response, `Signature ${signatures} of this visit`);
  }
}

function answer(response, text) {
  response.setContentType('text/plain;charset=UTF-8');
  response.setHeader('Cache-Control', 'no-store');
  return response.getWriter().write(text);
}
