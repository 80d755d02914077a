/** glibc's blanks beyond ASCII, all three bytes long. No-break spaces are not among them. */
export const UNICODE_BLANKS = '\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2008\u2009\u200a\u205f\u3000';
