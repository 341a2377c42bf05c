import { quote } from '../../../../core/printable.js';
import { IllegalArgumentException } from '../../../../servlet/exceptions.js';
import { readAddress } from '../../../../java/read-address.js';

export interface IpRange {
  readonly source: string;
  /** Throws for text that is no address, so that `not hasIpAddress(…)` does not admit it. */
  has(address: string): boolean;
}

/** Names are not looked up, and `localhost` is a name. */
function readLiteral(text: string): ReturnType<typeof readAddress> {
  return /^\d|:/.test(text) ? readAddress(text) : undefined;
}

/** An address, with or without a prefix length. */
export function parseIpRange(source: string): IpRange | undefined {
  const [, written = '', bits] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(source) ?? [];
  const network = readLiteral(written);
  if (!network) return undefined;
  const width = network.toByteArray().length * 8;
  const prefix = Number(bits ?? width);
  if (prefix > width) return undefined;

  return {
    source,
    has(text) {
      const address = readLiteral(text);
      if (!address) throw new IllegalArgumentException(`the client's address, ${quote(text)}, is no IP address`);
      return address.kind() === network.kind() && address.match(network, prefix);
    },
  };
}
