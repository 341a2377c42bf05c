/** The release that a bare line such as `9.0` stands for. That of 10.1 is Debian 12's, and the default. */
export const LATEST_RELEASES = {
  '7.0': 109,
  '8.0': 53,
  '8.5': 100,
  '9.0': 125,
  '10.0': 27,
  '10.1': 60,
  '11.0': 30,
} as const;

export type Line = keyof typeof LATEST_RELEASES;
type Releases = Readonly<Partial<Record<Line, number>>>;

export interface FlagDefinition {
  readonly doc: string;
  /** The first release of each line in which the flag holds; a line that is left out never has it. */
  readonly since: Releases;
  /** The first release in which it holds no longer. */
  readonly until?: Releases;
}

export type Flags = Readonly<Record<string, FlagDefinition>>;

export const FROM_11: Releases = { '11.0': 0 };
export const FROM_10_1: Releases = { '10.1': 0, ...FROM_11 };
export const FROM_10: Releases = { '10.0': 0, ...FROM_10_1 };
export const FROM_9: Releases = { '9.0': 0, ...FROM_10 };
export const FROM_8_5: Releases = { '8.5': 0, ...FROM_9 };
export const FROM_8: Releases = { '8.0': 0, ...FROM_8_5 };
