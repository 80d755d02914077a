reference: echo
fixture:
  a.txt: ""
cases:
  - name: nothing
    stdout: |+
      
  - name: words are joined by a space
    args: a 'b  c' 007
    stdout: |
      a b  c 007
  - name: no newline
    args: -n a
    stdout: a
  - name: every escape
    args: -e \a\b\e\f\n\r\t\v\\\0101\102\x43\xff\0\q\x
    stdout: "\a\b\e\f\n\r\t\v\\ABC«ff»\0\\q\\x\n"
  - name: an escape can stop the output
    args: -e a\cb c
    stdout: a
  - name: the last of -e and -E wins
    args: -eE a\tb
    stdout: |
      a\tb
  - name: anything else is text
    args: -x -n -- -V
    stdout: |
      -x -n -- -V
  - name: flags after text are text
    args: a -n
    stdout: |
      a -n
  - name: help is text unless it is alone
    args: --help me
    stdout: |
      --help me
  - name: globs are text
    args: "*.txt"
    stdout: |
      *.txt
  - name: POSIXLY_CORRECT always reads escapes
    args: -E a\tb
    env: { POSIXLY_CORRECT: "1" }
    stdout: |
      -E a	b
  - name: bytes that are not UTF-8 come through
    args: "bad«ff»"
    needs: linux
    stdout: |
      bad«ff»
  - name: hexadecimal digits may be capitals
    args: -e '\x4A\x4b'
    stdout: |
      JK
