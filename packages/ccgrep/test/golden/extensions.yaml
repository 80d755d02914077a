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
  - name: and can be decoded
    args: --encoding=auto -x a wide.txt
    stdout: "a\n"
  - name: JSON has the matches of -P, cut at \K
    args: --jsonl -P é\s\Kc(?=at) poem
    stdout: |
      {"path":"poem","line":1,"offset":0,"text":"é cat","matches":[{"text":"c","start":3,"end":4}],"context":false}
  - name: -P refuses by name what it cannot translate
    args: -P a(?R)?b poem
    stderr: "ccgrep: pattern 'a(?R)?b': recursion, here into the whole pattern, is not supported\n"
    status: 2
  - name: -P searches decoded text
    args: --encoding=auto -P ^\p{Ll}$ wide.txt
    stdout: "a\n"
  - name: JSON escapes all that a terminal could take for a line end
    args: "--jsonl -c --label=a\u2028\u2029\u0085 x"
    stdin: "x\n"
    stdout: "{\"path\":\"a\\u2028\\u2029\\u0085\",\"count\":1}\n"
  - name: a record for each name
    args: --jsonl -l cat kept
    stdout: "{\"path\":\"kept\"}\n"
  - name: files come in byte order, on any number of threads
    args: --jobs=2 -rl x order
    fixture: { order/b: x, order/a/z: x, order/B2: x, order/_: x }
    stdout: "order/B2\norder/_\norder/a/z\norder/b\n"
  - name: a bad --color is an error, not the lack of a match
    args: --color=x a
    stderr: "ccgrep: --color: 'x' is not one of always, auto, never (see ccgrep --help)\n"
    status: 2
