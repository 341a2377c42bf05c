import { warning, type Finding } from '../../core/finding.js';
import type { CorsPolicy } from '../policy.js';

/** These libraries echo the origin where a browser would refuse `*`, and do so out of the box. */
export function* openToEverySite({ anyOrigin, origins, credentials }: CorsPolicy): Iterable<Finding> {
  if (!anyOrigin || !credentials.value) return;
  const byDefault = (isDefault: boolean): string => (isDefault ? ' by default' : '');
  yield warning(
    'CORS_OPEN_TO_EVERY_SITE',
    origins.isDefault ? credentials.at : origins.at,
    `any site can read responses with its visitor's credentials: ${origins.parameter} is *` +
      `${byDefault(origins.isDefault)}, and ${credentials.parameter} is true${byDefault(credentials.isDefault)}`,
    `List the trusted origins in ${origins.parameter}, or set ${credentials.parameter} to false.`,
  );
}
