export const FILTER_PACKAGE = 'org.springframework.web.filter';
export const CORS_FILTER = `${FILTER_PACKAGE}.CorsFilter`;
export const CONTEXT_LOADER_LISTENER = 'org.springframework.web.context.ContextLoaderListener';
export const DISPATCHER_SERVLET = 'org.springframework.web.servlet.DispatcherServlet';
export const DELEGATING_FILTER_PROXY = `${FILTER_PACKAGE}.DelegatingFilterProxy`;
