import { addEntry } from './journal.js';

const note = (event, entry) => addEntry(event.getSession().getServletContext(), entry);

/** The twin of Hear.java. */
export default class Hear {
  attributesOf = 'session';

  contextInitialized = (event) => addEntry(event.getServletContext(), 'context');
  requestInitialized = (event) =>
    addEntry(event.getServletContext(), `begin ${event.getServletRequest().getRequestURI()}`);
  requestDestroyed = (event) => addEntry(event.getServletContext(), 'end');
  sessionCreated = (event) => note(event, 'session');
  sessionDestroyed = (event) => note(event, `session ends with ${event.getSession().getAttribute('a')}`);
  attributeAdded = (event) => note(event, `added ${event.getName()}=${event.getValue()}`);
  attributeReplaced = (event) => note(event, `replaced ${event.getName()}=${event.getValue()}`);
  attributeRemoved = (event) => note(event, `removed ${event.getName()}=${event.getValue()}`);
}
