reference: cat
fixture:
  blanks: "\n\n\na\n\n\nb\n\ \n"
  unended: "no newline"
  crlf: "one\r\ntwo\r"
  bytes: "\0\x01\t\u007f é«ff»«89»\n"
cases:
  - name: copies bytes as they are
    args: unended bytes - crlf
    stdin: "in\n"
    stdout: "no newline\0\x01\t\u007f é«ff»«89»\nin\none\r\ntwo\r"
  - name: numbers run on across files and unended lines
    args: -n unended blanks
    stdout: |2
           1	no newline
           2	
           3	
           4	a
           5	
           6	
           7	b
           8	 
  - name: -b wins over -n
    args: -bn blanks
    stdout: |2
      


           1	a


           2	b
           3	 
  - name: blank runs are squeezed across files
    args: -ns blanks blanks
    stdout: |2
           1	
           2	a
           3	
           4	b
           5	 
           6	
           7	a
           8	
           9	b
          10	 
  - name: -E shows a return before a newline, even in the next file
    args: -E crlf blanks crlf
    stdout: "one^M$\ntwo^M$\n$\n$\na$\n$\n$\nb$\n $\none^M$\ntwo\r"
  - name: -T shows tabs alone
    args: -T bytes
    stdout: "\0\x01^I\u007f é«ff»«89»\n"
  - name: -v shows all but tabs
    args: -v bytes crlf
    stdout: |-
      ^@^A	^? M-CM-)M-^?M-^I
      one^M
      two^M
  - name: -A shows everything
    args: -A bytes
    stdout: |
      ^@^A^I^? M-CM-)M-^?M-^I$
  - name: -e, -t and -u
    args: -etu bytes
    stdout: |
      ^@^A^I^? M-CM-)M-^?M-^I$
  - name: a missing file is reported and the rest go on
    args: missing unended
    stderr: "cccat: missing: No such file or directory\n"
    stdout: no newline
    status: 1
