import { javaAddress } from '../../addresses.js';
import { NotSupportedError } from '../../not-supported.js';
import { readAddress } from '../../read-address.js';
import { javaClass } from '../lang/classes.js';

/** An address that was written out. Names are never looked up. */
export abstract class InetAddress {
  readonly #bytes: readonly number[];
  readonly #text: string;
  readonly #name: string;

  constructor(bytes: readonly number[], text: string, name = '') {
    this.#bytes = bytes;
    this.#text = text;
    this.#name = name;
  }

  static getByName(host: string | null): InetAddress {
    if (!host) return InetAddress.getLoopbackAddress();
    const address = host.includes('%') ? undefined : readAddress(host);
    // Java would ask DNS, or tell a zone from a mistake by the machine's interfaces.
    if (!address)
      throw new NotSupportedError(`${JSON.stringify(host)} is not a plain IP address, and is not looked up`);
    const Class = address.kind() === 'ipv4' ? Inet4Address : Inet6Address;
    return new Class(address.toByteArray(), javaAddress(address.toString()), /^localhost$/i.test(host) ? host : '');
  }
  static getLoopbackAddress(): InetAddress {
    return InetAddress.getByName('localhost');
  }

  getAddress(): Int8Array {
    return Int8Array.from(this.#bytes);
  }
  getHostAddress(): string {
    return this.#text;
  }
  isAnyLocalAddress(): boolean {
    return this.#bytes.every((byte) => byte === 0);
  }
  isLoopbackAddress(): boolean {
    return /^127\.|^(?:0:){7}1$/.test(this.#text);
  }
  isLinkLocalAddress(): boolean {
    return /^169\.254\.|^fe[89ab].:/.test(this.#text);
  }
  isSiteLocalAddress(): boolean {
    return /^(?:10|172\.(?:1[6-9]|2\d|3[01])|192\.168)\.|^fe[c-f].:/.test(this.#text);
  }
  isMulticastAddress(): boolean {
    return /^2(?:2[4-9]|3\d)\.|^ff[\da-f]{2}:/.test(this.#text);
  }
  equals(other: unknown): boolean {
    return other instanceof InetAddress && other.#text === this.#text;
  }
  /** The sum of its groups of four bytes. For IPv6, Java takes each byte with its sign. */
  hashCode(): number {
    const bytes = this.#bytes.length === 4 ? this.#bytes : [...this.getAddress()];
    return bytes.reduce((sum, byte, index) => (sum + (byte << (24 - 8 * (index % 4)))) | 0, 0);
  }
  toString(): string {
    return `${this.#name}/${this.#text}`;
  }
}

export class Inet4Address extends InetAddress {}
export class Inet6Address extends InetAddress {}

for (const Class of [InetAddress, Inet4Address, Inet6Address]) javaClass(Class, `java.net.${Class.name}`);
