/** A `java.util.regex.Pattern` that matches in linear time. */
export interface JavaPattern {
  readonly source: string;
  /** As `Matcher.matches`. */
  matchesWhole(text: string): boolean;
}
