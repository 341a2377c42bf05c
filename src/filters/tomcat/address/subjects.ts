import { quote } from '../../../core/printable.js';
import type { Reason } from '../../../core/refusal.js';
import type { TomcatVersion } from '../../../core/tomcat-version.js';
import { readAddress } from '../../../java/read-address.js';
import { InvalidValue, type ParamDefinition } from '../../params.js';
import type { AddressPolicy, AddressSet } from '../../policy.js';
import { addressRanges } from './ranges.js';
import { addressPattern } from './rules.js';

type Rule = ParamDefinition<AddressSet | undefined>;

/** All that tells RemoteAddr, RemoteHost and RemoteCIDR apart, as filters and as valves. */
export interface Subject {
  readonly name: AddressPolicy['subject'];
  readonly doc: string;
  readonly rules: { readonly allow: Rule; readonly deny: Rule };
  /** Refuses a client that the rules cannot be applied to. */
  flawOf?(this: void, client: string): Reason | undefined;
}

function rules(parse: Rule['parse'], what: string): Subject['rules'] {
  return {
    allow: { parse, doc: `${what} to admit. If it is not set, whatever \`deny\` does not match is admitted.` },
    deny: { parse, doc: `${what} to refuse; it beats \`allow\`. With neither set, nobody is admitted.` },
  };
}

function rangesAndPorts(text: string, tomcat: TomcatVersion): AddressSet | undefined {
  if (!text.includes(';') || tomcat.has('valvePeerAddress')) return addressRanges(text);
  throw new InvalidValue(`Tomcat ${tomcat.name} knows no ports in ranges`, 'Remove each ";" and what follows it.');
}

export const BY_ADDRESS: Subject = {
  name: 'address',
  doc: `Admits or refuses by the client's address. A pattern must match the whole address as Java spells it, such as
\`0:0:0:0:0:0:0:1\` for \`::1\`.`,
  rules: rules(addressPattern, 'A Java regular expression for the addresses'),
};

export const BY_HOST: Subject = {
  name: 'host',
  doc: `Admits or refuses by the client's host name. Unless the \`<Connector>\` has \`enableLookups="true"\`, that name is
the address.`,
  rules: rules(addressPattern, 'A Java regular expression for the host names'),
};

export const BY_RANGE: Subject = {
  name: 'address',
  doc: "Admits or refuses by the range that the client's address lies in. IPv4 ranges never match an IPv6 client.",
  rules: rules(rangesAndPorts, 'CIDR ranges or single addresses, separated by commas,'),
  flawOf(client) {
    if (readAddress(client)) return undefined;
    return {
      code: 'ADDRESS_MALFORMED',
      value: client,
      message: `${quote(client)} is not an IP address`,
      fix: 'Have the proxy forward the bare address of the client, without a port.',
    };
  },
};
