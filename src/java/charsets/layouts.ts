/**
 * How Java cuts bytes into characters; the patterns read bytes as ISO-8859-1. iconv-lite follows browsers, which take
 * each of these charsets for a vendor's superset and pick up again elsewhere after a fault.
 */
export interface Layout {
  /** Bytes that are one character, if the table has it. */
  readonly character: RegExp;
  /** The bytes that one U+FFFD stands for, where that can be more than one. */
  readonly fault?: RegExp;
  /** Where Java's table differs from that of iconv-lite. */
  readonly corrections?: Readonly<Record<string, string>>;
  /** Characters that Java writes as the bytes of a look-alike. */
  readonly lookAlikes?: Readonly<Record<string, string>>;
}

const YEN_AND_OVERLINE = { '\xa5': '\\', '\u203e': '~' };

export const SINGLE_BYTE: Layout = { character: /[^]/y };

export const LAYOUTS: Readonly<Record<string, Layout>> = {
  Big5: {
    character: /[\0-\x7f]|(?!\xa3[\xc0-\xfe]|\xc7[\xfd\xfe]|\xf9[\xd6-\xfe])[\xa1-\xc7\xc9-\xf9][^]/y,
    fault: /[\xa1-\xc7\xc9-\xf9][\x80-\xa0\xc8\xfa-\xff]/y,
  },
  'Big5-HKSCS': { character: /[\0-\x7f]|[\x81-\xfe][^]/y, fault: /[^]{2}/y },
  'EUC-JP': {
    lookAlikes: YEN_AND_OVERLINE,
    character: /[\0-\x7f]|\x8f[^]{2}|[\x8e\xa1-\xa8\xb0-\xf4][^]/y,
    fault: /\x8f?[^]{1,2}/y,
    corrections: {
      '\xa1\xbd': '\u2014',
      '\xa1\xc1': '\u301c',
      '\xa1\xc2': '\u2016',
      '\xa1\xdd': '\u2212',
      '\xa1\xf1': '\xa2',
      '\xa1\xf2': '\xa3',
      '\xa2\xcc': '\xac',
    },
  },
  'EUC-KR': {
    character: /[\0-\x7f]|[\xa1-\xfe]{2}/y,
    fault: /[\xa1-\xac\xb0-\xc8\xca-\xfd][\x80-\xa0\xad-\xaf\xc9\xfe\xff]/y,
    corrections: { '\xa2\xe8': '\u327e' },
  },
  GB18030: {
    character: /[\0-\x7f]|[\x81-\xfe](?:\d[\x81-\xfe]\d|\D)/y,
    fault: /[\x81-\xfe](?:\d[\x81-\xfe][^]?|\d[^]?|[^\0-\x2f])/y,
  },
  GB2312: {
    character: /[\0-\x7f]|(?!\xa2[\xa1-\xb0\xe3]|\xa6[\xd9-\xfe]|\xa8[\xbb-\xc4])[\xa1-\xa9\xb0-\xf7][\xa1-\xfe]/y,
    fault: /[\xa1-\xa9\xb0-\xf7][\x80-\xa0\xaa-\xaf\xf8-\xff]/y,
    corrections: { '\xa1\xa4': '\u30fb', '\xa1\xaa': '\u2015' },
  },
  GBK: {
    character: /[\0-\x7f]|[\x81-\xfe][^]/y,
    fault: /[\x81-\xfe]\xff/y,
    corrections: { '\xa2\xe3': '\u20ac', '\xa8\x92': '\u2641' },
  },
  Shift_JIS: {
    lookAlikes: YEN_AND_OVERLINE,
    character: /[\0-\x7f\xa1-\xdf]|[\x81-\x84\x88-\x9f\xe0-\xea][^]/y,
    fault: /[\x81-\x84\x88-\x9f\xe0-\xea][\x80\x85-\x87\xa0\xeb-\xff]/y,
    corrections: {
      '\x81\x5c': '\u2014',
      '\x81\x60': '\u301c',
      '\x81\x61': '\u2016',
      '\x81\x7c': '\u2212',
      '\x81\x91': '\xa2',
      '\x81\x92': '\xa3',
      '\x81\xca': '\xac',
    },
  },
  'TIS-620': { ...SINGLE_BYTE, corrections: { '\xa0': '\xa0' } },
  'windows-1255': { character: /[^\xca]/y },
  'windows-31j': {
    lookAlikes: {
      ...YEN_AND_OVERLINE,
      '\xa2': '\x81\x91',
      '\xa3': '\x81\x92',
      '\xab': '\x81\xe1',
      '\xac': '\x81\xca',
      '\xaf': '\x81\x50',
      '\xb5': '\x83\xca',
      '\xb7': '\x81\x45',
      '\xb8': '\x81\x43',
      '\xbb': '\x81\xe2',
      '\u3094': '\x83\x94',
    },
    character: /[\0-\x7f\xa1-\xdf]|[\x81-\x9f\xe0-\xfc][^]/y,
    fault: /[\x81-\x84\x87-\x9f\xe0-\xea\xed\xee\xf0-\xfc][\x80\x85\x86\xa0\xeb\xec\xef\xfd-\xff]/y,
  },
  'x-MacRoman': { ...SINGLE_BYTE, corrections: { '\xbd': '\u03a9', '\xdb': '\u20ac', '\xf0': '\uf8ff' } },
  'x-windows-950': { character: /[\0-\x7f]|[\x81-\xfe][^]/y, fault: /[\x81-\xfe][\x80\xff]/y },
  'x-windows-949': { character: /[\0-\x7f]|[\x81-\xfe][^]/y, fault: /[\x81-\xfe][\x80\xff]/y },
};
