fixture:
  wide.txt: "«ff»«fe»a\0\n\0"
cases:
  - name: UTF-16 gets a notice
    args: -n1 *.txt
    stdout: "«ff»«fe»a\0\n"
    stderr: "cchead: wide.txt: looks like UTF-16, but is read as bytes; pipe it through cccat --encoding=auto\n"
