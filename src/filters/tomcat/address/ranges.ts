import { quote } from '../../../core/printable.js';
import { parseJavaInt } from '../../../java/numbers.js';
import { readAddress, type Address } from '../../../java/read-address.js';
import { compilePattern, type JavaPattern } from '../../../java/regex.js';
import { splitAt } from '../../../java/strings.js';
import { commaList } from '../../cors/lists.js';
import { InvalidValue } from '../../params.js';
import type { AddressSet } from '../../policy.js';

interface Range {
  readonly network: Address;
  readonly bits: number;
  readonly port: JavaPattern | undefined;
}

const RANGE_FIX = 'Write each range as ADDRESS or ADDRESS/BITS, such as 10.0.0.0/8, and separate them with commas.';

function readRange(text: string): Range {
  const [cidr, port] = splitAt(text, ';');
  const [address, prefix] = splitAt(cidr, '/');
  const network = readAddress(address);
  if (!network) throw new InvalidValue(`${quote(address)} is not an IP address`, RANGE_FIX);
  const length = network.toByteArray().length * 8;
  const bits = prefix === undefined ? length : parseJavaInt(prefix);
  if (bits < 0 || bits > length) throw new InvalidValue(`${quote(cidr)} needs from 0 to ${length} bits`, RANGE_FIX);
  return { network, bits, port: port === undefined ? undefined : compilePattern(port) };
}

/** A range with a port matches only a client with one, and the other way round. */
function covers(range: Range, address: Address, port: string | undefined): boolean {
  const portMatches = range.port ? port !== undefined && range.port.matchesWhole(port) : port === undefined;
  return portMatches && address.kind() === range.network.kind() && address.match(range.network, range.bits);
}

/** A list such as `10.0.0.0/8, ::1, 192.0.2.0/24;8443`. Its `has` takes an address, with `;port` if ports count. */
export function addressRanges(text: string): AddressSet | undefined {
  const written = commaList(text);
  if (written.length === 0) return undefined;
  const ranges = written.map(readRange);
  return {
    form: 'ranges',
    ranges: written,
    has(client) {
      const [spelled, port] = splitAt(client, ';');
      const address = readAddress(spelled);
      return address !== undefined && ranges.some((range) => covers(range, address, port));
    },
  };
}
