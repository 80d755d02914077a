fixture:
  wide.txt: "«ff»«fe»a\0\n\0"
cases:
  - name: UTF-16 gets a notice
    args: -n1 *.txt
    stdout: "\0"
    stderr: "cctail: wide.txt: looks like UTF-16, but is read as bytes; pipe it through cccat --encoding=auto\n"
  - name: following nothing is an error
    args: -f missing
    stderr: |
      cctail: missing: No such file or directory
      cctail: no file is left to follow
    status: 1
