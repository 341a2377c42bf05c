import { servlet } from '../support/descriptors.js';
import { start } from '../support/start.js';

export const HEAD =
  '<%@ page contentType="text/plain;charset=UTF-8" pageEncoding="UTF-8" session="false" %>' +
  '<%@ taglib prefix="c" uri="jakarta.tags.core" %><%@ taglib prefix="fn" uri="jakarta.tags.functions" %>' +
  '<%@ taglib prefix="fmt" uri="jakarta.tags.fmt" %>';

/** The answer of a page to which a servlet has forwarded with these attributes, and what was logged. */
export async function render(t, text, attributes = {}, { files = {}, elements = [], ...options } = {}) {
  const controller = {
    service(request, response) {
      for (const [name, value] of Object.entries(attributes)) request.setAttribute(name, value);
      return request.getRequestDispatcher('/WEB-INF/view.jsp').forward(request, response);
    },
  };
  const app = await start(t, [servlet('controller', 'com.acme.Controller', '/show'), ...elements], {
    files: { 'WEB-INF/view.jsp': HEAD + text, ...files },
    bind: { controller },
    ...options,
  });
  const { status, body } = await app.inject({ url: '/show' });
  return { status, text: String(body), log: app.logged.map(({ message }) => message).join('\n') };
}
