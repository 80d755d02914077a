fixture:
  .gitignore: "lib/\n"
  Makefile: "all:\n"
  docs/c.md: "one two three\n\n"
  empty/: null
  src/a.ts: "a\nb\nc\n"
  src/lib/b.d.ts: "d\n"
cases:
  - name: the last of --include and --exclude wins
    args: -rl --include=*.ts --exclude=*.d.ts
    stdout: "3 src/a.ts\n"
  - name: a directory is left out, under git's rules too
    args: -rl --git-ignore --exclude-dir=docs --exclude=.*
    stdout: " 1 Makefile\n 3 src/a.ts\n 4 total\n"
  - name: operands are filtered as grep filters them, but a missing one is still reported
    args: -rl --exclude=a.ts --exclude=gone --exclude-dir=lib src/a.ts src/lib Makefile gone
    stdout: "1 Makefile\n1 total\n"
    stderr: "ccwc: gone: No such file or directory\n"
    status: 1
  - name: groups by extension
    args: -r --group-by=extension
    stdout: |2
       2  2 10 (none)
       2  3 15 .md
       4  4  8 .ts
       8  9 33 total
  - name: groups by directory, with an operand's own files under its name
    args: -rl --group-by=directory --sort=lines
    stdout: " 4 src\n 2 .\n 2 docs\n 8 total\n"
  - name: groups by subdirectory, and a file operand by its parent
    args: -rl --group-by=directory src/ docs/c.md
    stdout: " 2 docs\n 3 src\n 1 src/lib\n 6 total\n"
  - name: a name that ends in a dot has no extension
    needs: unix
    args: -l --group-by=extension --total=never notes. a.b. a.b
    fixture: { notes.: "1\n", a.b.: "1\n2\n", a.b: "1\n" }
    stdout: "3 (none)\n1 .b\n"
  - name: one group still has a total
    args: -l --group-by=extension src/a.ts
    stdout: "3 .ts\n3 total\n"
  - name: what cannot be counted makes no group
    args: -l --group-by=extension --total=never src Makefile
    stdout: "      1 (none)\n"
    stderr: "ccwc: src: Is a directory\n"
    status: 1
  - name: groups in JSON
    args: -rl --jsonl --group-by=extension --sort=bytes --total=always
    stdout: |
      {"group":".md","files":1,"lines":2}
      {"group":"","files":2,"lines":2}
      {"group":".ts","files":2,"lines":4}
      {"total":true,"files":5,"lines":8}
  - name: files are sorted by a count that is not printed, and one that is named twice keeps both rows
    args: -l --sort=chars src/a.ts Makefile docs/c.md Makefile
    stdout: " 2 docs/c.md\n 3 src/a.ts\n 1 Makefile\n 1 Makefile\n 7 total\n"
  - name: sorts by name
    args: -l --sort=name --total=never src/a.ts Makefile
    stdout: " 1 Makefile\n 3 src/a.ts\n"
