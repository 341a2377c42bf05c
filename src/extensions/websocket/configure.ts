// Checks an application's endpoints before anything runs.
import { describeClass } from '../../container/classes/missing-classes.js';
import type { ConfiguredEndpoints, PlannedEndpoint } from '../../container/plan/extension.js';
import { error, warning, type Finding } from '../../core/finding.js';
import type { Environment } from '../../filters/definition.js';
import { readEndpointAnnotation } from './annotation.js';
import { PathTable } from './paths.js';

const hasModule = ({ implementation }: PlannedEndpoint): boolean => implementation.form === 'module';

export function configureEndpoints(
  planned: readonly PlannedEndpoint[],
  { options, report }: Environment,
): ConfiguredEndpoints {
  const isShared = options.fallback !== undefined || options.withTomcat !== undefined;
  const unported = planned.filter(({ status }) => status === 'unported');
  const blocking = unported.filter(({ declared }) => declared.role === 'application-config');
  // A skeleton stops the start by itself.
  for (const endpoint of isShared ? [] : unported.filter(({ unfinished }) => !unfinished)) {
    report(blocking.includes(endpoint) && planned.some(hasModule) ? configUnported(endpoint) : leftOut(endpoint));
  }
  for (const finding of planned.filter(hasModule).flatMap(annotationFaults)) report(finding);
  const canRun = blocking.length === 0 && planned.some(hasModule);
  return {
    async start(runtime) {
      if (!runtime.standIns && !canRun && !isShared) return undefined;
      return (await import('./start.js')).startEndpoints(planned, runtime, canRun && runtime.runsUserCode);
    },
  };
}

function annotationFaults(endpoint: PlannedEndpoint): Finding[] {
  const { annotation, className } = endpoint.declared;
  if (!annotation) return [];
  const read = readEndpointAnnotation(annotation);
  const fault = read ? new PathTable().add(read.path, endpoint) : 'its path or its subprotocols cannot be read';
  if (fault === undefined) return [];
  const fix = 'Correct its @ServerEndpoint, or state it in the servletAnnotations field of the port.';
  return [error('ENDPOINT_INVALID', className.at, `${describeClass(endpoint)} cannot be deployed: ${fault}`, fix)];
}

function leftOut(endpoint: PlannedEndpoint): Finding {
  const { text, at } = endpoint.declared.className;
  const fix = `Run webxml port, stand in for it with --bind ${text}=MODULE, or leave it out with --skip ${text}.`;
  return warning('ENDPOINT_UNPORTED', at, `${describeClass(endpoint)} has no port, and accepts no WebSocket`, fix);
}

function configUnported({ declared: { className } }: PlannedEndpoint): Finding {
  const message = `${className.text} decides which WebSocket endpoints are deployed, and has no port`;
  const fix = `Port it, or deploy every ported @ServerEndpoint with --skip ${className.text}.`;
  return error('ENDPOINT_CONFIG_UNPORTED', className.at, message, fix);
}
