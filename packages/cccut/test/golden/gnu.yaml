reference: cut
fixture:
  table: "id,name,note\r\nno delimiter\n3,,\n4,«ff»"
cases:
  - name: a field
    args: -d, -f2 table
    stdout: |
      name
      no delimiter

      «ff»
  - name: fields keep the order of the input
    args: -d, -f3,1 table
    stdout: "id,note\r\nno delimiter\n3,\n4\n"
  - name: an open range
    args: -d, -f2- table
    stdout: "name,note\r\nno delimiter\n,\n«ff»\n"
  - name: only delimited lines
    args: -d, -sf-1 table
    stdout: |
      id
      3
      4
  - name: the complement
    args: -d, -f2 --complement table
    stdout: "id,note\r\nno delimiter\n3,\n4\n"
  - name: another output delimiter
    args: "-d, -f1- --output-delimiter=:: table"
    stdout: "id::name::note\r\nno delimiter\n3::::\n4::«ff»\n"
  - name: bytes, with overlapping ranges merged
    args: -b 1-2,2-3,4,9- --output-delimiter=| table
    stdout: "id,|n|note\r\nno |d|iter\n3,,\n4,«ff»\n"
  - name: lines can end in NUL
    args: -zb1-2
    stdin: "a\nb\0cde"
    stdout: "a\n\0cd\0"
  - name: lines can be the fields
    args: "-d '\n' -f2,3 table"
    stdout: |
      no delimiter
      3,,
  - name: positions start at 1
    args: -f0 table
    stderr: "cccut: --fields: '0' is not a valid position or range; positions start at 1, and ranges go from low to high, as in 3-5 (see cccut --help)\n"
    status: 1
  - name: a delimiter is one character
    args: -d ab -f1 table
    stderr: "cccut: --delimiter: 'ab' is not a single character (see cccut --help)\n"
    status: 1
  - name: one list is needed
    args: -f1 -b1 table
    stderr: "cccut: needs exactly one of -b, -c, -f, -F or --columns (see cccut --help)\n"
    status: 1
