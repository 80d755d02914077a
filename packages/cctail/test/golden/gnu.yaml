reference: tail
fixture:
  twelve: "1\n2\n3\n4\n5\n6\n7\n8\n9\n10\n11\n12\n"
  unended: "a\r\nb«ff»\nc"
  empty: ""
  zeros: "a\0b\nc\0d\0"
cases:
  - name: ten lines by default
    args: twelve
    stdout: |
      3
      4
      5
      6
      7
      8
      9
      10
      11
      12
  - name: a number of lines
    args: -n 2 unended
    stdout: |-
      b«ff»
      c
  - name: a number of bytes
    args: -c 4 unended
    stdout: |-
      b«ff»
      c
  - name: the last of -n and -c wins
    args: -c1 -n1 twelve
    stdout: |
      12
  - name: a size suffix
    args: -c 1kB unended
    stdout: "a\r\nb«ff»\nc"
  - name: the old -NUM
    args: -2 twelve
    stdout: |
      11
      12
  - name: several files get headers
    args: -n1 unended empty missing -
    stdin: "in\n"
    stderr: "cctail: missing: No such file or directory\n"
    stdout: |
      ==> unended <==
      c
      ==> empty <==

      ==> standard input <==
      in
    status: 1
  - name: -q omits headers
    args: -qn1 unended twelve
    stdout: |
      c12
  - name: -v forces headers
    args: -vn1 twelve
    stdout: |
      ==> twelve <==
      12
  - name: lines can end in NUL
    args: -zn2 zeros
    stdout: "b\nc\0d\0"
  - name: a bad count is refused
    args: -n x twelve
    stderr: "cctail: --lines: 'x' is not a number of lines (see cctail --help)\n"
    status: 1
  - name: from a line on
    args: -n +11 twelve
    stdout: |
      11
      12
  - name: from a byte on, from a pipe
    args: -c +3
    stdin: "abcde"
    stdout: cde
  - name: the old +NUM
    args: +11 twelve
    stdout: |
      11
      12
  - name: a plus on an earlier count applies to the last count
    args: -c +3 -n 11 twelve
    stdout: |
      11
      12
  - name: -n0 opens no file
    args: -n0 missing
  - name: -f does not wait on a pipe
    args: -f
    stdin: "a\n"
    stdout: |
      a
  - name: the last bytes of an endless device
    args: -c4 /dev/zero
    needs: unix
    stdout: "\0\0\0\0"
  - name: --debug changes nothing without -f
    args: --debug -n1
    stdin: "a\nb\n"
    stdout: |
      b
  - name: following ends with the process
    args: -n1 -f -s0.01 --max-unchanged-stats=2 --pid=2147483647 twelve
    needs: unix
    stdout: |
      12
  - name: following a name ends with the process
    args: -n1 -F --pid=2147483647 twelve
    needs: unix
    stdout: |
      12
  - name: --retry without -f
    args: -n1 --retry twelve
    stderr: "cctail: --retry: ignored without -f\n"
    stdout: |
      12
  - name: the old syntax counts ten by default
    args: -l twelve
    stdout: |
      3
      4
      5
      6
      7
      8
      9
      10
      11
      12
