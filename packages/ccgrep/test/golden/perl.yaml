reference: grep
fixture:
  conf: "name = \"café\"\nversion = \"1.24.0\"\nport\t= 8080\n"
  latin1: "cat «e9»t«e9»\n"
cases:
  - name: \K drops what came before it
    args: -obP '= "\K[^"]+' conf
    stdout: |
      8:café
      26:1.24.0
  - name: colour starts at \K
    args: --color=always -P 'port\h*=\h*\K\d+' conf
    stdout: "port\t= \e[01;31m\e[K8080\e[m\e[K\n"
  - name: context lines are coloured under -v
    args: --color=always -vP -B1 '"\K\w' conf
    stdout: "version = \"\e[01;31m\e[K1\e[m\e[K.24.0\"\nport\t= 8080\n"
  - name: look-arounds
    args: -noP '(?<=\.)\d+(?!\d|")' conf
    stdout: |
      2:24
  - name: a count of lines
    args: -cP ^\w{4}\s conf
    stdout: |
      2
  - name: the first branch that matches wins, not the longest
    args: -oP ver|version conf
    stdout: |
      ver
  - name: -i knows Unicode
    args: -ioP CAFÉ conf
    stdout: |
      café
  - name: -w tries every way to end at a word's edge
    args: -owP 8|80|8080|ers conf
    stdout: |
      8080
  - name: -x holds for every branch
    args: -xP port|name.* conf
    stdout: |
      name = "café"
  - name: with -z a match spans lines
    args: -zoP (?s)caf.*?ver|(?m)^port conf
    stdout: "café\"\nver\0port\0"
  - name: with -z, $ does not match before a final newline
    args: -zcP 8080$ conf
    stdout: |
      0
    status: 1
  - name: in the C locale a character is a byte
    args: -obP [\x80-\xff] conf
    env: { LC_ALL: C }
    stdout: |
      11:«c3»
      12:«a9»
  - name: (*UTF8) selects UTF-8 in the C locale
    args: -obP (*UTF8)f.|port conf
    env: { LC_ALL: C }
    stdout: |
      10:fé
      34:port
  - name: an invalid byte matches nothing
    args: -aoP \P{L}?t.?|\p{C} latin1
    stdout: |
      t 
      t
  - name: no pattern at all
    args: -cvP -f none conf
    fixture: { none: "" }
    stdout: |
      3
  - name: one pattern only
    args: -P -e a -e b conf
    stderr: "ccgrep: -P: accepts only one pattern; combine patterns with '|', as in 'cat|dog' (see ccgrep --help)\n"
    status: 2
  - name: one kind of pattern only
    args: -PE a conf
    stderr: "ccgrep: -P: cannot be used with -E, -F or -G (see ccgrep --help)\n"
    status: 2
  - name: a look-behind has a fixed length
    args: -P (?<=a+)b conf
    stderr: "ccgrep: pattern '(?<=a+)b': a look-behind must have a fixed length; try \\K instead: write a+\\Kb rather than (?<=a+)b\n"
    status: 2
  - name: runaway backtracking ends the run, after the lines before it
    args: -sP ^(a+)+$ runaway after
    fixture: { runaway: "a\naaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!\naa\n", after: "a\n" }
    stderr: "ccgrep: runaway: the pattern took too long to match against one line; avoid nested repeats such as (a+)+\n"
    stdout: |
      runaway:a
    status: 2
  - name: runaway backtracking is no error on a line that -m does not reach
    args: -m1 -P ^(a+)+$
    stdin: "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa\naaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!\n"
    stdout: |
      aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa
  - name: runaway backtracking is avoided if the rest of the line lacks the last literal
    args: -oP (\w+\s?)+;
    stdin: "a; aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa\n"
    stdout: |
      a;
