export const DESCRIPTOR_CODES = {
  XML_EXPECTED: 'The file is empty, or is not XML at all.',
  XML_ENCODING: 'The declared encoding is unknown, or the bytes of the file are not in it.',
  XML_MALFORMED: 'The file is not well-formed XML.',
  XML_EXTERNAL_ENTITY: 'The file uses an entity that stands for another file or a URL. Those are never read.',
  XML_UNSUPPORTED: 'The DOCTYPE gives an attribute a default value, which is not applied.',
  XML_LIMIT: 'The file passes a limit on its size, its nesting or the expansion of its entities.',
} as const;
