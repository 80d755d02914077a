fixture:
  t/docs/deep/note.txt: { size: 1025, modified: "2022-01-01T00:00:00Z" }
  one/README.md: "hi"
  empty/: null
  none: ""
  .gitignore: "docs/\nnone\n.*\n"
cases:
  - name: JSON takes the place of printing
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
  - name: -delete refuses to follow links
    args: -L t -delete
    stderr: "ccfind: -delete: cannot be used with -L, since it never follows a link (see ccfind --help)\n"
    status: 1
  - name: a match that outgrows the stack is an error for that file
    args: none one -maxdepth 0 -regextype posix-extended -regex 'n((x?){4000}){4000}|one'
    stderr: "ccfind: none: the path is too long for the backtracking that the pattern needs\n"
    status: 1
    stdout: "one\n"
  - name: names come in byte order, and the number of threads may be a word of its own
    args: --jobs 2 order -type f
    fixture: { order/b: "", order/a/z: "", order/B2: "", order/_: "", order/a.x: "" }
    stdout: "order/B2\norder/_\norder/a/z\norder/a.x\norder/b\n"
  - name: --jobs takes no abbreviation from --json
    args: --jo one
    stderr: "ccfind: unknown flag '--jo' (see ccfind --help)\n"
    status: 1
  - name: --jobs needs a value
    args: one --jobs
    stderr: "ccfind: --jobs: needs a value (see ccfind --help)\n"
    status: 1
