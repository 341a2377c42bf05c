export const STATIC_CODES = {
  STATIC_UNSUPPORTED: 'The default servlet is set to write files or to style its listings, which is not implemented.',
  JSP_NOT_RUN: 'A JSP exists at this path. It is neither run nor sent as source, so the answer is 501.',
} as const;
