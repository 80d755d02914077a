fixture:
  a.txt: "x\n"
  b.txt: "y\n"
cases:
  - name: a glob's second match is not used as the output
    args: "*.txt"
    stderr: "ccuniq: '*.txt': matches more than one file (see ccuniq --help)\n"
    status: 1
  - name: UTF-16 gets a notice
    stdin: "«ff»«fe»a\0\n\0"
    stdout: "«ff»«fe»a\0\n\0\n"
    stderr: "ccuniq: -: looks like UTF-16, but is read as bytes; pipe it through cccat --encoding=auto\n"
