fixture:
  wide.txt: "«ff»«fe»a\0\n\0"
  old.txt: "«80» caf«e9»\n"
cases:
  - name: UTF-16 becomes UTF-8
    args: --encoding=auto -n wide.txt
    stdout: "     1\ta\n"
  - name: a code page becomes UTF-8
    args: --encoding=windows-1252 old.txt
    stdout: "€ café\n"
  - name: plain copying needs no notice
    args: w*.txt
    stdout: "«ff»«fe»a\0\n\0"
  - name: -v on UTF-16 gets a notice
    args: -v wide.txt
    stdout: "M-^?M-~a^@\n^@"
    stderr: "cccat: wide.txt: looks like UTF-16, but is read as bytes; use --encoding=auto\n"
  - name: UTF-16 that is cut short is reported
    args: --encoding=auto
    stdin: "«ff»«fe»a\0b"
    stdout: "a"
    stderr: "cccat: -: the text is not valid utf-16le in line 1, at byte offset 4\n"
    status: 1
  - name: UTF-32 is named
    args: --encoding=auto
    stdin: "«ff»«fe»\0\0a\0\0\0"
    stderr: "cccat: -: the text is UTF-32, which cannot be decoded; save it as UTF-8\n"
    status: 1
  - name: UTF-16 without a mark gets the notice from auto too
    args: --encoding=AUTO
    stdin: "\0h\0i\0\n"
    stdout: "\0h\0i\0\n"
    stderr: "cccat: -: looks like UTF-16, but is read as bytes; use --encoding=utf-16be\n"
  - name: UTF-16 in the wrong byte order gets a notice
    args: --encoding=utf16
    stdin: "\0h\0i\0\n"
    stdout: "\u6800\u6900\u0a00"
    stderr: "cccat: -: looks like UTF-16, but is read as utf-16le; use --encoding=utf-16be\n"
