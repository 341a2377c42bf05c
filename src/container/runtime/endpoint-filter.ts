// The place of WebSocket endpoints in the chain: Tomcat adds a filter for them, after the application's own.
import { startOf } from '../../core/position.js';
import type { ComponentDeclaration, Descriptor, FilterMapping } from '../../descriptor/model.js';

export const ENDPOINT_FILTER_CLASS = 'org.apache.tomcat.websocket.server.WsFilter';

export function endpointFilter({ file }: Descriptor): { declaration: ComponentDeclaration; mapping: FilterMapping } {
  const at = startOf(file);
  const name = { text: 'Tomcat WebSocket (JSR356) Filter', at };
  const className = { text: ENDPOINT_FILTER_CLASS, at };
  const urlPatterns = [{ text: '/*', at }];
  return {
    declaration: { name, className, params: [], at },
    mapping: { filterName: name, urlPatterns, servletNames: [], dispatchers: ['REQUEST', 'FORWARD'], at },
  };
}
