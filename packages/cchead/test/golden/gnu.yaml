reference: head
fixture:
  twelve: "1\n2\n3\n4\n5\n6\n7\n8\n9\n10\n11\n12\n"
  unended: "a\r\nb«ff»\nc"
  empty: ""
  zeros: "a\0b\nc\0d\0"
cases:
  - name: ten lines by default
    args: twelve
    stdout: |
      1
      2
      3
      4
      5
      6
      7
      8
      9
      10
  - name: a number of lines
    args: -n 2 unended
    stdout: "a\r\nb«ff»\n"
  - name: a number of bytes
    args: -c 4 unended
    stdout: "a\r\nb"
  - name: the last of -n and -c wins
    args: -c1 -n1 twelve
    stdout: |
      1
  - name: a size suffix
    args: -c 1kB unended
    stdout: "a\r\nb«ff»\nc"
  - name: the old -NUM
    args: -2 twelve
    stdout: |
      1
      2
  - name: several files get headers
    args: -n1 unended empty missing -
    stdin: "in\n"
    stderr: "cchead: missing: No such file or directory\n"
    stdout: "==> unended <==\na\r\n\n==> empty <==\n\n==> standard input <==\nin\n"
    status: 1
  - name: -q omits the headers
    args: -qn1 unended twelve
    stdout: "a\r\n1\n"
  - name: -v prints a header for a single file
    args: -vn1 twelve
    stdout: |
      ==> twelve <==
      1
  - name: lines can end in NUL
    args: -zn2 zeros
    stdout: "a\0b\nc\0"
  - name: a bad count is refused
    args: -n x twelve
    stderr: "cchead: --lines: 'x' is not a number of lines (see cchead --help)\n"
    status: 1
  - name: all but the last lines
    args: -n -1 unended
    stdout: "a\r\nb«ff»\n"
  - name: all but the last bytes, from a pipe
    args: -c -2
    stdin: "abcde"
    stdout: abc
  - name: -n -0 prints everything
    args: -n -0 unended
    stdout: "a\r\nb«ff»\nc"
  - name: the old -NUM with letters
    args: -3cv twelve
    stdout: |-
      ==> twelve <==
      1
      2
