import type { Position } from '../../../../core/position.js';
import type { XmlElement } from '../../../../descriptor/xml-model.js';
import type { BeanValue } from '../../beans/bean.js';
import { attribute, isElement } from '../../beans/elements.js';
import { attempt } from '../../beans/fault.js';
import type { SecurityModel } from '../model.js';
import { ALLOWANCES } from '../steps/firewall.js';
import { springBean, type KnownClasses } from './beans.js';
import { SecurityElement } from './element.js';
import type { Reading } from './reading.js';

const FIREWALL_CLASSES: KnownClasses<SecurityModel['firewall']> = {
  'web.firewall.DefaultHttpFirewall': (bean) => ({
    isLenient: true,
    at: bean.at,
    rejectsEncodedSlash: !bean.flag('allowUrlEncodedSlash') && bean.reading.generation.rejectsEncodedSlash,
  }),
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

export function firewallBean(value: BeanValue, reading: Reading): SecurityModel['firewall'] {
  return springBean(value, FIREWALL_CLASSES, reading);
}

function readSettings(written: XmlElement, reading: Reading): SecurityModel['firewall'] | undefined {
  const element = new SecurityElement(written, reading);
  const settings = element.required('ref') && element.bean('ref', firewallBean);
  element.finish();
  return settings;
}

/** `<http-firewall>`, and the bean called `requestRejectedHandler`. Both apply only to the chains of `<http>`. */
export function readFirewall(
  reading: Reading,
  at: Position,
  isForHttp: boolean,
): Pick<SecurityModel, 'firewall' | 'rejectionStatus'> {
  const { context, generation, report } = reading;
  const elements = isForHttp ? context.elements : [];
  const { strictFirewall, rejectsEncodedSlash } = generation;
  const written = elements.findLast((element) => isElement(element, 'security', 'http-firewall'));
  const handler = elements.findLast((element) => attribute(element, 'id')?.text === 'requestRejectedHandler');
  return {
    firewall:
      (written && readSettings(written, reading)) ??
      (strictFirewall ? {} : { isLenient: true, at, rejectsEncodedSlash }),
    rejectionStatus: handler
      ? attempt(report, () => springBean(context.inner(handler), REJECTION_CLASSES, reading))
      : generation.rejectionStatus,
  };
}
