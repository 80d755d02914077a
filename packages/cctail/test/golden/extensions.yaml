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
  - name: UTF-16 is noticed in a file that is read from its end
    args: -n1 wide
    fixture: { wide: { text: "«ff»«fe»a\0", size: 100000, ending: "\nend\n" } }
    stderr: "cctail: wide: looks like UTF-16, but is read as bytes; pipe it through cccat --encoding=auto\n"
    stdout: "end\n"
