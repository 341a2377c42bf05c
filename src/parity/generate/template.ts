import type { Position } from '../../core/position.js';
import type { Setting } from '../../filters/policy.js';
import type { Probe, User } from '../scenario.js';

/** A probe whose place is still open. The method is GET unless it says otherwise. */
export type PartialProbe = Partial<Probe>;

/** A scenario before it is given a place, and what it takes to get past the other guards there. */
export interface Template {
  readonly about: Topic;
  readonly probe: PartialProbe;
  readonly before?: readonly PartialProbe[];
  readonly user?: User;
}

/** Which part of a filter's configuration a template is about. */
export interface Topic {
  readonly name: string;
  readonly at?: Position;
}

export function topicOf({ parameter, at }: Setting<unknown>): Topic {
  return { name: parameter, at };
}

export function templates(about: Topic, probes: readonly PartialProbe[]): Template[] {
  return probes.map((probe) => ({ about, probe }));
}

/** The segment that stands for any other. It tells whoever reads an access log where the requests came from. */
export const ANY = 'parity';
/** From the ranges that are set aside for documentation. */
export const OUTSIDE_ADDRESS = '203.0.113.77';
export const FOREIGN_ORIGIN = 'https://foreign.example';
