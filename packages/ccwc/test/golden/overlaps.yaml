fixture:
  .gitignore: "out/\n"
  e.md: "e\n"
  out/o.js: "o\n"
  src/a.ts: "a\n"
  src/lib/.hidden.ts: "h\n"
  src/lib/b.ts: "b\n"
cases:
  - name: a glob that matches a directory and its files
    args: -rl src/**
    stdout: "1 src/a.ts\n1 src/lib/.hidden.ts\n1 src/lib/b.ts\n3 total\n"
  - name: two spellings in one glob
    args: -rl --total=only {src,./src/,src/lib,out/../src}
    stdout: "3\n"
  - name: a link that a glob matches is counted, though the walk skips it
    args: -rl --total=only src/**
    needs: links
    fixture: { src/lib/link.md: { link: ../../e.md } }
    stdout: "4\n"
  - name: a glob's matches inside an excluded directory are skipped
    args: -rl --exclude-dir=src/lib src/**
    stdout: "1 src/a.ts\n"
  - name: without --group-by or --sort, overlapping operands count again
    args: -rl --total=only src src/a.ts src/a.ts
    stdout: "5\n"
  - name: files are grouped under the outermost operand
    args: -rl --jsonl --group-by=directory src/lib src/a.ts src . {{root}}/out src/../src
    stdout: |
      {"group":".","files":2,"lines":2}
      {"group":"./out","files":1,"lines":1}
      {"group":"./src","files":3,"lines":3}
  - name: with -r, a sorted report has each file once, under its first name
    args: -rl --sort=name src/a.ts ./src/a.ts e.md src//a.ts
    stdout: "1 e.md\n1 src/a.ts\n2 total\n"
  - name: a link is another spelling
    args: -rl --total=only --group-by=extension door src alias
    needs: links
    fixture: { door: { link: src }, alias: { link: src/a.ts } }
    stdout: "3\n"
  - name: an operand that the outer walk skips still counts
    args: -rl --total=only --group-by=extension --git-ignore --exclude-dir=lib . out/o.js src/lib/b.ts e.md
    stdout: "5\n"
  - name: names in a list overlap too
    args: -rl --total=only --group-by=extension --files0-from=-
    stdin: "src/a.ts\0e.md\0src\0./e.md\0"
    stdout: "4\n"
  - name: duplicate names in a list count once without -r
    args: -l --total=only --group-by=extension --files0-from=-
    stdin: "e.md\0./e.md\0"
    stdout: "1\n"
