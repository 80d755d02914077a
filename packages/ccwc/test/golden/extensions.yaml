fixture:
  prose: "one\ntwo\n\n \t\nthree\r\n\r\nfour"
  utf16: "«ff»«fe»a\0 \0«e9»\0\n\0"
  utf16be: "«fe»«ff»\0a\0 \0«e9»\0\n"
  latin1: "caf«e9»\n"
  sjis: "«93»«fa»«96»«7b»\n"
  tree/.git/config: "x\n"
  tree/.gitignore: "*.log\nbuild/\n"
  tree/a.md: "a\n"
  tree/build/out.md: "b\n"
  tree/run.log: "c\n"
  tree/sub/.gitignore: "!keep.log\n!build/\n"
  tree/sub/build/kept.md: "d\n"
  tree/sub/keep.log: "e\n"
cases:
  - name: paragraphs come last, and blank lines may hold white space or CRLF
    args: --paragraphs -l prose
    stdout: " 6  3 prose\n"
  - name: globs are expanded, passing over hidden directories
    args: -l tree/**/*.md
    stdout: |
      1 tree/a.md
      1 tree/build/out.md
      1 tree/sub/build/kept.md
      3 total
  - name: braces are expanded
    args: -l tree/*.{log,md}
    stdout: |
      1 tree/run.log
      1 tree/a.md
      2 total
  - name: a file whose name looks like a glob is itself
    args: -c [ab]
    fixture: { "[ab]": xyz, a: "" }
    stdout: "3 [ab]\n"
  - name: a glob without a match is a missing file
    args: "*.none"
    stderr: "ccwc: '*.none': No such file or directory\n"
    status: 1
  - name: recursion is sorted and follows no links
    args: -rl tree/sub
    needs: links
    fixture: { tree/sub/up: { link: .. }, tree/sub/alias: { link: keep.log } }
    stdout: |2
       2 tree/sub/.gitignore
       1 tree/sub/build/kept.md
       1 tree/sub/keep.log
       4 total
  - name: git-ignore lets deeper files overrule outer ones
    args: -rl --git-ignore tree
    stdout: |2
       2 tree/.gitignore
       1 tree/a.md
       2 tree/sub/.gitignore
       1 tree/sub/build/kept.md
       1 tree/sub/keep.log
       7 total
  - name: git-ignore heeds the directories above the operand
    args: -rl --git-ignore tree/docs
    fixture: { tree/docs/a.log: "x\n", tree/docs/b.md: "x\n" }
    stdout: "1 tree/docs/b.md\n"
  - name: JSON holds the fields asked for, and no total
    args: --json -lL --paragraphs prose tree/a.md
    stdout: |
      [
      {"path":"prose","lines":6,"maxLineLength":8,"paragraphs":3},
      {"path":"tree/a.md","lines":1,"maxLineLength":1,"paragraphs":1}
      ]
  - name: JSON stays valid when nothing could be counted
    args: --json missing
    stdout: "[]\n"
    stderr: "ccwc: missing: No such file or directory\n"
    status: 1
  - name: JSON lines can end with a total
    args: --jsonl --total=always
    stdin: "a b\n"
    stdout: |
      {"path":null,"lines":1,"words":2,"bytes":4}
      {"total":true,"lines":1,"words":2,"bytes":4}
  - name: JSON keeps a name that is not UTF-8, and escapes terminal commands
    args: "--jsonl -c b«ff» e\e\x9b"
    needs: linux
    fixture: { b«ff»: "", "e\e\x9b": "" }
    stdout: |
      {"path":"b�","pathBase64":"Yv8=","bytes":0}
      {"path":"e\u001b\u009b","bytes":0}
  - name: UTF-16 gets GNU's numbers and a notice
    args: utf16
    stdout: " 1  3 10 utf16\n"
    stderr: "ccwc: utf16: looks like UTF-16, but is read as bytes; use --encoding=auto\n"
  - name: counting bytes needs no notice
    args: -c
    stdin: "«ff»«fe»a\0"
    stdout: "4\n"
  - name: auto uses the byte order mark, and -c counts the undecoded bytes
    args: --encoding=auto -lwmc utf16 utf16be tree/a.md
    stdout: |2
       1  2  4 10 utf16
       1  2  4 10 utf16be
       1  1  2  2 tree/a.md
       3  5 10 22 total
  - name: a legacy encoding is decoded
    args: --encoding=latin1 -mc latin1
    stdout: "5 5 latin1\n"
  - name: a multibyte encoding is decoded, in the C locale too
    args: --encoding=shift_jis -mcL sjis
    env: { LC_ALL: C }
    stdout: "3 5 4 sjis\n"
  - name: text in another encoding than the one named is refused
    args: --encoding=utf-8 latin1
    stderr: "ccwc: latin1: the text is not valid utf-8 in line 1, at byte offset 3\n"
    status: 1
  - name: an unknown encoding is refused
    args: --encoding=klingon prose
    stderr: "ccwc: --encoding: 'klingon' is not a known encoding, such as auto, utf-16le, latin1 or shift_jis (see ccwc --help)\n"
    status: 1
  - name: jobs must be at least one
    args: -j0 prose
    stderr: "ccwc: --jobs: '0' is not a whole number from 1 up (see ccwc --help)\n"
    status: 1
  - name: sizes past 2^32 are exact
    args: -c huge huge
    fixture: { huge: { size: 5000000001 } }
    stdout: |2
       5000000001 huge
       5000000001 huge
      10000000002 total
  - name: --debug names the counter
    args: --debug -j1 -l big
    fixture: { big: { size: 5000 } }
    stderr: "ccwc: counting with WebAssembly SIMD\n"
    stdout: "0 big\n"
  - name: zero threads are refused
    args: -j0 prose
    stderr: "ccwc: --jobs: '0' is not a whole number from 1 up (see ccwc --help)\n"
    status: 1
  - name: UTF-16 is noticed in a file that is shared between threads
    args: -l wide
    fixture: { wide: { text: "«ff»«fe»a\0", size: 140000000 } }
    needs: unix
    stderr: "ccwc: wide: looks like UTF-16, but is read as bytes; use --encoding=auto\n"
    stdout: "0 wide\n"
  - name: a globstar enters no hidden directory
    args: -l tree/**/*ig
    stderr: "ccwc: 'tree/**/*ig': No such file or directory\n"
    status: 1
  - name: a list of files in UTF-16 is refused, since each character would be a name
    args: --files0-from=utf16
    stderr: "ccwc: utf16: the list of paths looks like UTF-16; convert it to UTF-8 with cccat --encoding=auto\n"
    status: 1
