reference: wc
fixture:
  plain: "one two\nthree\n"
  empty: ""
  unended: no newline
  crlf: "one two\r\nthree\r\n\r\n"
  tabs: "a\tb\n\t\tlonger\tline\n"
  utf8: "naïve 日本語\tテキスト 😀 e\u0301\nкороткая\n"
  spaces: "a\u00a0b\u2003c\u3000d\u200be\u202ff\u2060g\u0085h\u2028i\n"
  broken: a «ff» b «e2»«82» «c0»«80» «ed»«a0»«80» «f4»«90»«80»«80» «f0»«9f»«98»
  control: "\x01 \0\x02 \u007f\ta\vb\fc\e[0m\n"
  folder/: null
  "007": "a b\n"
  "true": "a b\n"
  -l: "a b\n"
  list: "plain\0utf8\0"
cases:
  - name: counts lines, words and bytes by default
    args: plain
    stdout: |2
       2  3 14 plain
  - name: one count of one file has no padding
    args: -c plain
    stdout: |
      14 plain
  - name: columns keep their order whatever the flags' order
    args: -Lcmwl utf8
    stdout: |2
       2  6 29 56 29 utf8
  - name: several files get a total, in which the widest line is a maximum
    args: -lwmcL plain empty unended crlf tabs
    stdout: |2
       2  3 14 14  7 plain
       0  0  0  0  0 empty
       0  2 10 10 10 unended
       3  3 18 18  7 crlf
       2  4 18 18 28 tabs
       7 12 60 60 28 total
  - name: a stream gets columns of seven
    stdin: "one two\n"
    stdout: |2
            1       2       8
  - name: standard input can be named twice
    args: "- plain -"
    stdin: "a b\n"
    stdout: |2
            1       2       4 -
            2       3      14 plain
            0       0       0 -
            3       5      18 total
  - name: Unicode spaces and no-break spaces separate words
    args: -wmL spaces
    stdout: |2
       7 18 14 spaces
  - name: POSIXLY_CORRECT keeps no-break spaces inside words
    args: -w spaces
    env: { POSIXLY_CORRECT: "1" }
    stdout: |
      4 spaces
  - name: POSIXLY_CORRECT ends the flags at the first operand
    args: plain -l
    env: { POSIXLY_CORRECT: "1" }
    stdout: |2
       2  3 14 plain
       1  2  4 -l
       3  5 18 total
  - name: invalid bytes are parts of words, but no characters
    args: -wmcL broken
    stdout: |2
       8 10 24  9 broken
  - name: control characters are parts of words, and take no room
    args: -wmL control
    stdout: |2
       6 17 10 control
  - name: the C locale counts bytes
    args: -wmL utf8 spaces broken
    env: { LC_ALL: C }
    stdout: |2
        6  56  11 utf8
        3  32   9 spaces
        9  24   9 broken
       18 112  11 total
  - name: the total can be forced
    args: --total=always plain
    stdout: |2
       2  3 14 plain
       2  3 14 total
  - name: the total alone has no padding and no label
    args: --total=only plain utf8
    stdout: |
      4 9 70
  - name: the total can be dropped, by an abbreviated flag and value
    args: --tot n plain utf8
    stdout: |2
       2  3 14 plain
       2  6 56 utf8
  - name: operands that look like values stay names
    args: -l true 007 -- -l
    stdout: |2
       1 true
       1 007
       1 -l
       3 total
  - name: a list in a file is read whole, so columns align
    args: --files0-from=list
    stdout: |2
       2  3 14 plain
       2  6 56 utf8
       4  9 70 total
  - name: a piped list is streamed, so columns do not align
    args: --files0-from=-
    stdin: "plain\0utf8"
    stdout: |
      2 3 14 plain
      2 6 56 utf8
      4 9 70 total
  - name: an empty list counts nothing
    args: --files0-from=empty
  - name: an empty name in a list is reported
    args: --files0-from=-
    stdin: "plain\0\0"
    stderr: "ccwc: '': a file name cannot be empty\n"
    stdout: |
      2 3 14 plain
      2 3 14 total
    status: 1
  - name: a list on standard input cannot name standard input
    args: --files0-from=-
    stdin: "-\0"
    stderr: "ccwc: -: cannot count standard input, because --files0-from is reading the file names from it\n"
    status: 1
  - name: --files0-from cannot be used with operands
    args: --files0-from=list plain
    stderr: "ccwc: --files0-from: cannot be used with file names on the command line (see ccwc --help)\n"
    status: 1
  - name: a missing file is reported and the rest go on
    args: plain missing utf8
    stderr: "ccwc: missing: No such file or directory\n"
    stdout: |2
       2  3 14 plain
       2  6 56 utf8
       4  9 70 total
    status: 1
  - name: a folder gets a row of zeros
    args: folder plain
    stderr: "ccwc: folder: Is a directory\n"
    stdout: |2
            0       0       0 folder
            2       3      14 plain
            2       3      14 total
    status: 1
  - name: an unreadable file is reported
    args: secret plain
    needs: unix
    unprivileged: true
    fixture: { secret: { text: x, mode: "000" } }
    stderr: "ccwc: secret: Permission denied\n"
    stdout: |2
       2  3 14 plain
       2  3 14 total
    status: 1
  - name: only a name with a newline is quoted
    args: "-l 'a b' 'new\nline' bad«ff»"
    needs: linux
    fixture: { a b: "", "new\nline": "", bad«ff»: "" }
    stdout: |
      0 a b
      0 'new'$'\n''line'
      0 bad«ff»
      0 total
  - name: a flag without a value refuses one
    args: --bytes=3 plain
    stderr: "ccwc: --bytes: takes no value (see ccwc --help)\n"
    status: 1
  - name: an unknown choice is refused
    args: --total=sometimes plain
    stderr: "ccwc: --total: 'sometimes' is not one of auto, always, only, never (see ccwc --help)\n"
    status: 1
  - name: a file that opens but cannot be read gets a row of zeros
    args: /proc/self/mem
    needs: linux
    stderr: "ccwc: /proc/self/mem: Input/output error\n"
    stdout: |
      0 0 0 /proc/self/mem
    status: 1
