import type { XmlElement } from '../../../../descriptor/xml-model.js';
import { attribute, isElement } from '../../beans/elements.js';
import { attempt } from '../../beans/fault.js';
import type { SecurityModel } from '../model.js';
import { ALLOWANCES, type FirewallSettings } from '../steps/firewall.js';
import { springBean, type KnownClasses } from './beans.js';
import { SecurityElement } from './element.js';
import type { Reading } from './reading.js';

const FIREWALL_CLASSES: KnownClasses<FirewallSettings> = {
  'web.firewall.StrictHttpFirewall': (bean) => ({
    ...Object.fromEntries(ALLOWANCES.map((name) => [name, bean.flag(name)])),
    allowedHttpMethods: bean
      .value('allowedHttpMethods')
      ?.list()
      .map((method) => method.text().text),
    unsafeAllowAnyHttpMethod: bean.flag('unsafeAllowAnyHttpMethod'),
  }),
};

const REJECTION_CLASSES: KnownClasses<number | undefined> = {
  'web.firewall.HttpStatusRequestRejectedHandler': (bean) => bean.number('httpError', 0) ?? 400,
  'web.firewall.DefaultRequestRejectedHandler': () => undefined,
};

function readSettings(written: XmlElement, reading: Reading): FirewallSettings | undefined {
  const element = new SecurityElement(written, reading);
  const settings =
    element.required('ref') && element.bean('ref', (value) => springBean(value, FIREWALL_CLASSES, reading));
  element.finish();
  return settings;
}

/** `<http-firewall>`, and the bean called `requestRejectedHandler`. */
export function readFirewall(reading: Reading): Pick<SecurityModel, 'firewall' | 'rejectionStatus'> {
  const { context, generation, report } = reading;
  const written = context.elements.findLast((element) => isElement(element, 'security', 'http-firewall'));
  const handler = context.elements.findLast((element) => attribute(element, 'id')?.text === 'requestRejectedHandler');
  return {
    firewall: (written && readSettings(written, reading)) ?? {},
    rejectionStatus: handler
      ? attempt(report, () => springBean(context.inner(handler), REJECTION_CLASSES, reading))
      : generation.rejectionStatus,
  };
}
