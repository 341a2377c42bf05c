import { error } from '../../../core/finding.js';
import type { FilterDefinition } from '../../../filters/definition.js';

/** The class cannot stand in a `web.xml`; as a bean, it is read by `filterBean`. */
export const corsFilterClass: FilterDefinition = {
  doc:
    'Takes its `CorsConfigurationSource` as a constructor argument, so it is declared as a bean and reached through ' +
    '`DelegatingFilterProxy`. It ends every preflight, and refuses with 403 and the body `Invalid CORS request`. A ' +
    'preflight passes if **one** of the headers that it asks for is allowed. See [Spring](spring.md).',
  params: {},
  configure({ className }, { report }) {
    const fix = 'Declare it as a bean, and name org.springframework.web.filter.DelegatingFilterProxy here.';
    report(error('SPRING_BEAN_INVALID', className.at, "Spring's CorsFilter cannot be made without a source", fix));
    return undefined;
  },
};
