export const JSP_CODES = {
  JSP_UNPORTED: 'A JSP cannot run on Node, for the reason and at the line that are given.',
  JSP_LOGIN_UNPORTED: 'The login page is a JSP that cannot run here, so nobody can log in.',
} as const;
