/**
 * Names and messages of system errors, as the C library's `strerror` gives them. Node has no `strerror`: it words some
 * errors differently, and reports errors that libuv does not know as "Unknown system error -122".
 *
 * The tables are plain strings, searched on demand, so they add no start-up time to a run without errors.
 */

/**
 * The C library's messages for errors that Node has a name for, but words differently or has no message for. Each row
 * is `NAME MESSAGE`.
 */
const TEXTS = `
EADDRNOTAVAIL Cannot assign requested address
EAFNOSUPPORT Address family not supported by protocol
EALREADY Operation already in progress
EBADMSG Bad message
EBUSY Device or resource busy
ECHILD No child processes
EDEADLK Resource deadlock avoided
EDOM Numerical argument out of domain
EDQUOT Disk quota exceeded
EEXIST File exists
EHOSTUNREACH No route to host
EIDRM Identifier removed
EILSEQ Invalid or incomplete multibyte or wide character
EINPROGRESS Operation now in progress
EIO Input/output error
EISCONN Transport endpoint is already connected
EISDIR Is a directory
ELOOP Too many levels of symbolic links
EMULTIHOP Multihop attempted
ENAMETOOLONG File name too long
ENETRESET Network dropped connection on reset
ENFILE Too many open files in system
ENOEXEC Exec format error
ENOLCK No locks available
ENOLINK Link has been severed
ENOMEM Cannot allocate memory
ENOMSG No message of desired type
ENOSR Out of streams resources
ENOSTR Device not a stream
ENOTCONN Transport endpoint is not connected
ENOTSUP Operation not supported
EOPNOTSUPP Operation not supported
ERANGE Numerical result out of range
ESPIPE Illegal seek
ESTALE Stale file handle
ETIME Timer expired
ETXTBSY Text file busy
EXDEV Invalid cross-device link`;

/** The errors that Node has no name for, by platform. Each row is `NUMBER NAME MESSAGE`. */
const PLATFORM_ERRORS: Partial<Record<NodeJS.Platform, string>> = {
  linux: `
15 ENOTBLK Block device required
44 ECHRNG Channel number out of range
45 EL2NSYNC Level 2 not synchronized
46 EL3HLT Level 3 halted
47 EL3RST Level 3 reset
48 ELNRNG Link number out of range
50 ENOCSI No CSI structure available
51 EL2HLT Level 2 halted
52 EBADE Invalid exchange
53 EBADR Invalid request descriptor
54 EXFULL Exchange full
55 ENOANO No anode
56 EBADRQC Invalid request code
57 EBADSLT Invalid slot
59 EBFONT Bad font file format
65 ENOPKG Package not installed
66 EREMOTE Object is remote
68 EADV Advertise error
69 ESRMNT Srmount error
70 ECOMM Communication error on send
73 EDOTDOT RFS specific error
76 ENOTUNIQ Name not unique on network
77 EBADFD File descriptor in bad state
78 EREMCHG Remote address changed
79 ELIBACC Can not access a needed shared library
80 ELIBBAD Accessing a corrupted shared library
81 ELIBSCN .lib section in a.out corrupted
82 ELIBMAX Attempting to link in too many shared libraries
83 ELIBEXEC Cannot exec a shared library directly
85 ERESTART Interrupted system call should be restarted
86 ESTRPIPE Streams pipe error
87 EUSERS Too many users
96 EPFNOSUPPORT Protocol family not supported
109 ETOOMANYREFS Too many references: cannot splice
117 EUCLEAN Structure needs cleaning
118 ENOTNAM Not a XENIX named type file
119 ENAVAIL No XENIX semaphores available
120 EISNAM Is a named type file
123 ENOMEDIUM No medium found
124 EMEDIUMTYPE Wrong medium type
126 ENOKEY Required key not available
127 EKEYEXPIRED Key has expired
128 EKEYREVOKED Key has been revoked
129 EKEYREJECTED Key was rejected by service
130 EOWNERDEAD Owner died
131 ENOTRECOVERABLE State not recoverable
132 ERFKILL Operation not possible due to RF-kill
133 EHWPOISON Memory page has hardware error`,
  darwin: `
15 ENOTBLK Block device required
46 EPFNOSUPPORT Protocol family not supported
59 ETOOMANYREFS Too many references: cannot splice
67 EPROCLIM Too many processes
68 EUSERS Too many users
71 EREMOTE Too many levels of remote in path
72 EBADRPC RPC struct is bad
73 ERPCMISMATCH RPC version wrong
74 EPROGUNAVAIL RPC program not available
75 EPROGMISMATCH Program version wrong
76 EPROCUNAVAIL Bad procedure for program
80 EAUTH Authentication error
81 ENEEDAUTH Need authenticator
82 EPWROFF Device power is off
83 EDEVERR Device error
85 EBADEXEC Bad executable
86 EBADARCH Bad CPU type in executable
87 ESHLIBVERS Shared library version mismatch
88 EBADMACHO Malformed Mach-O file
93 ENOATTR Attribute not found
103 ENOPOLICY Policy not found
104 ENOTRECOVERABLE State not recoverable
105 EOWNERDEAD Owner died
106 EQFULL Interface output queue is full`,
};

/**
 * Returns the name, such as EDQUOT, of an error number that libuv cannot name, or undefined if the number is unknown.
 * `errno` is negative, as Node reports it.
 */
export function errnoName(errno: number, platform: NodeJS.Platform): string | undefined {
  const numbers = Object.entries(process.getBuiltinModule('node:os').constants.errno);
  return lookUp(PLATFORM_ERRORS[platform], `${-errno} (\\w+)`) ?? numbers.find(([, number]) => number === -errno)?.[0];
}

/** Returns the C library's message for an error, such as "Disk quota exceeded", or undefined if it is unknown. */
export function errnoText(name: string, errno: number | undefined, platform: NodeJS.Platform): string | undefined {
  const row = `(?:\\d+ )?${name.replace(/\W/g, '')} (.+)`;
  const listed = lookUp(TEXTS, row) ?? lookUp(PLATFORM_ERRORS[platform], row);
  if (listed !== undefined || errno === undefined) return listed;
  const [, text] = process.getBuiltinModule('node:util').getSystemErrorMap().get(errno) ?? [];
  return text && text.charAt(0).toUpperCase() + text.slice(1);
}

/**
 * Finds the first line of `table` that starts with the regular expression `row`, and returns its first capture group.
 */
function lookUp(table: string | undefined, row: string): string | undefined {
  return table?.match(new RegExp(`^${row}`, 'm'))?.[1];
}
