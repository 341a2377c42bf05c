// The JDK's own readings of text, for a port that has to accept and refuse what the original does.
export { parseJavaBoolean as parseBoolean, parseJavaInt as parseInt } from '../../java/numbers.js';
export { parseProperties } from '../../java/properties.js';
export { compilePattern } from '../../java/regex.js';
export { UnsupportedPattern } from '../../java/regex/errors.js';
export { compileSearch } from '../../java/regex/search.js';
export { findCharset } from '../../java/charsets.js';
export { hashSetOrder, javaSplit as split, javaTrim as trim } from '../../java/strings.js';
export { parseUri } from '../../java/uri.js';
