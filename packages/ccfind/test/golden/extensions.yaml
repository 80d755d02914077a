fixture:
  t/docs/deep/note.txt: { size: 1025, modified: "2022-01-01T00:00:00Z" }
  one/README.md: "hi"
  empty/: null
  none: ""
  .gitignore: "docs/\nnone\n.*\n"
cases:
  - name: --jsonl prints records instead of paths
    args: one -type f --jsonl
    stdout: "{\"path\":\"one/README.md\",\"name\":\"README.md\",\"type\":\"file\",\"size\":2,{{...}}\n"
  - name: a flag can be the value of a test
    args: --json . -name --jsonl
    stdout: "[]\n"
  - name: git-ignore
    args: --git-ignore -type f
    stdout: "./one/README.md\n"
  - name: globs are expanded
    args: o* -type f
    stdout: "one/README.md\n"
  - name: a one-letter operand with a slash has the same directory as a longer one
    args: t/ one/ -maxdepth 0 -printf %h|%f\n
    stdout: |
      .|t/
      .|one/
  - name: -delete refuses to follow links
    args: -L t -delete
    stderr: "ccfind: -delete: cannot be used with -L, since -delete never follows a link; to delete broken links, use -xtype l without -L (see ccfind --help)\n"
    status: 1
  - name: a match that outgrows the stack is an error for that file
    args: none one -maxdepth 0 -regextype posix-extended -regex 'n((x?){4000}){4000}|one'
    stderr: "ccfind: none: the path is too long to match against this pattern (out of backtracking memory); simplify the pattern\n"
    status: 1
    stdout: "one\n"
  - name: names come in byte order, and the number of threads may be a word of its own
    args: --jobs 2 --debug order -type f
    fixture: { order/b: "", order/a/z: "", order/B2: "", order/_: "", order/a.x: "" }
    stdout: "order/B2\norder/_\norder/a/z\norder/a.x\norder/b\n"
  - name: --jobs cannot be abbreviated
    args: --jo one
    stderr: "ccfind: unknown flag '--jo' (see ccfind --help)\n"
    status: 1
  - name: --jobs needs a value
    args: one --jobs
    stderr: "ccfind: --jobs: needs a value (see ccfind --help)\n"
    status: 1
  - name: -delete refuses a -follow that comes after it
    args: one -delete -follow
    stderr: "ccfind: -delete: cannot be used with -follow, since -delete never follows a link; to delete broken links, use -xtype l without -follow (see ccfind --help)\n"
    status: 1
  - name: JSON cannot be used with -ls
    args: --json one -ls
    stderr: "ccfind: --json: cannot be used with -ls (see ccfind --help)\n"
    status: 1
  - name: a listed name is not expanded as a glob, and git-ignore applies below it
    args: --git-ignore -files0-from - -type f
    stdin: "o*\0.\0"
    stdout: "./one/README.md\n"
    stderr: "ccfind: 'o*': No such file or directory\n"
    needs: unix
    status: 1
  - name: a list in UTF-16 is refused, since each character would be a name
    args: -files0-from -
    stdin: "«ff»«fe».\0t\0\0\0"
    stderr: "ccfind: -: the list of paths looks like UTF-16; convert it to UTF-8 with cccat --encoding=auto\n"
    status: 1
  - name: a list is not erased by being an output
    args: -files0-from one/README.md -fprint one/README.md
    stderr: "ccfind: one/README.md: is both the -files0-from list and an output file; writing the output would erase the list\n"
    status: 1
  - name: a command cannot read the list from standard input
    args: -files0-from - -exec test /dev/stdin -ef /dev/null ; -print
    needs: linux
    stdin: "none\0"
    stdout: "none\n"
  - name: a date that GNU would misread is refused
    args: none -newermt 2021
    stderr: "ccfind: -newermt: '2021' is not a date such as '2021-01-05 14:30', 'Jan 5' or '2 days ago' (see ccfind --help)\n"
    status: 1
  - name: -D has no topics
    args: -D help one
    stdout: "-D: there are no diagnostics to turn on\n"
  - name: a link that loops is broken, as in find 4.10
    args: loops -xtype l
    needs: unix
    fixture: { loops/a: { link: b }, loops/b: { link: a }, loops/file: "" }
    stdout: "loops/a\nloops/b\n"
