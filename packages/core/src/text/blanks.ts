/** The non-ASCII characters that glibc classes as blank, which excludes no-break spaces. Each is 3 bytes in UTF-8. */
export const UNICODE_BLANKS = '\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2008\u2009\u200a\u205f\u3000';
