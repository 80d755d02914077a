fixture:
  poem: "é cat\nmat\n"
  wide.txt: "«ff»«fe»a\0\n\0"
  .gitignore: "poem\nwide.txt\n"
  kept: "a cat\n"
cases:
  - name: JSON lines hold the matches, in bytes
    args: --jsonl -A1 cat poem
    stdout: |
      {"path":"poem","line":1,"offset":0,"text":"é cat","matches":[{"text":"cat","start":3,"end":6}],"context":false}
      {"path":"poem","line":2,"offset":7,"text":"mat","matches":[],"context":true}
  - name: JSON counts
    args: --json -c at p*
    stdout: |
      [
      {"path":"poem","count":2}
      ]
  - name: git-ignore
    args: -r --git-ignore cat
    stdout: "kept:a cat\n"
  - name: UTF-16 gets a notice
    args: xyz wide.txt
    stderr: "ccgrep: wide.txt: looks like UTF-16, but is read as bytes; use --encoding=auto\n"
    status: 1
  - name: --encoding=auto decodes UTF-16
    args: --encoding=auto -x a wide.txt
    stdout: "a\n"
  - name: JSON has the matches of -P, cut at \K
    args: --jsonl -P é\s\Kc(?=at) poem
    stdout: |
      {"path":"poem","line":1,"offset":0,"text":"é cat","matches":[{"text":"c","start":3,"end":4}],"context":false}
  - name: -P refuses by name what it cannot translate
    args: -P a(?R)?b poem
    stderr: "ccgrep: pattern 'a(?R)?b': recursion is not supported: the pattern calls itself\n"
    status: 2
  - name: -P searches decoded text
    args: --encoding=auto -P ^\p{Ll}$ wide.txt
    stdout: "a\n"
  - name: JSON escapes Unicode line separators
    args: "--jsonl -c --label=a\u2028\u2029\u0085 x"
    stdin: "x\n"
    stdout: "{\"path\":\"a\\u2028\\u2029\\u0085\",\"count\":1}\n"
  - name: -l gives one JSON record for each file
    args: --jsonl -l cat kept
    stdout: "{\"path\":\"kept\"}\n"
  - name: files come in byte order, on any number of threads
    args: --jobs=2 --debug -rl x order
    fixture: { order/b: x, order/a/z: x, order/B2: x, order/_: x }
    stdout: "order/B2\norder/_\norder/a/z\norder/b\n"
  - name: a bad --color is an error, not the lack of a match
    args: --color=x a
    stderr: "ccgrep: --color: 'x' is not one of always, auto, never (see ccgrep --help)\n"
    status: 2
  - name: with -r, what one glob matches is searched once
    args: -rc b tree/**
    fixture: { tree/a: "b\n", tree/lib/.c: "b\n", tree/lib/b: "b\n" }
    stdout: "tree/a:1\ntree/lib/.c:1\ntree/lib/b:1\n"
  - name: a file that a glob matches is searched even if the walk excludes its directory
    args: -rl --exclude-dir=lib b tree/**
    fixture: { tree/x/a: "b\n", tree/x/lib/b: "b\n" }
    stdout: "tree/x/a\ntree/x/lib/b\n"
  - name: -I skips a binary file that is not in the encoding
    args: -rIc --encoding=sjis 日 tree
    fixture: { tree/a.txt: "«93»«fa»\n", tree/b.jpg: "«ff»«d8»«ff»«e0»\0\x10JFIF" }
    stdout: "tree/a.txt:1\ntree/b.jpg:0\n"
  - name: in UTF-16 a NUL is two bytes
    args: -rIl --encoding=utf-16le a tree
    fixture: { tree/a.txt: "a\0\n\0", tree/b.bin: "\0«dc»a\0\0\0" }
    stdout: "tree/a.txt\n"
  - name: the lines before an invalid byte are searched
    args: -I --encoding=sjis 日
    stdin: "«93»«fa»\n«93»«fa»«fd»\n«93»«fa»\n"
    stdout: "日\n"
    stderr: "ccgrep: '(standard input)': the text is not valid shift_jis in line 2, at byte offset 5\n"
    status: 2
  - name: the lines before an invalid byte are counted
    args: -sc --encoding=sjis 日
    stdin: "«93»«fa»\n«fd»\n"
    stdout: "1\n"
    status: 2
  - name: -L does not name a file that was not read to its end
    args: -sL --encoding=sjis 日
    stdin: "a\n«fd»\n«93»«fa»\n"
    status: 2
  - name: without a locale, -P reads UTF-8, and \w is ASCII as it is with one
    args: -oP \w+|.
    env: { LANG: "" }
    stdin: "café\n"
    stdout: "caf\né\n"
  - name: without a locale, (*UCP) makes \w match all letters
    args: -oP (*UCP)\w+
    env: { LANG: "" }
    stdin: "café\n"
    stdout: "café\n"
