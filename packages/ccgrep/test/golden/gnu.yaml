reference: grep
fixture:
  poem: "The cat sat\non the mat\nconcatenate\n\nÉclair éclair\na+b (x)\nlast cat"
  crlf: "cat\r\n"
  binary: "cat\0\n"
  latin1: "cat «e9»\ncat\n"
  words: "mat\nsat\n"
  dir/sub/a.md: "cat\n"
cases:
  - name: prints matching lines, and adds a missing final newline
    args: cat poem
    stdout: |
      The cat sat
      concatenate
      last cat
  - name: no match is status 1
    args: dog poem
    status: 1
  - name: basic operators need backslashes
    args: -e a+b -e \(con\)\{1,\}\|^on poem
    stdout: |
      on the mat
      concatenate
      a+b (x)
  - name: extended operators need no backslashes
    args: -E (s|m)at$ poem
    stdout: |
      The cat sat
      on the mat
  - name: fixed strings have no operators
    args: -F (x) poem
    stdout: |
      a+b (x)
  - name: classes know Unicode
    args: -o [[:upper:]][[:lower:]]* poem
    stdout: |
      The
      Éclair
  - name: -i folds non-ASCII letters
    args: "-io ÉCLAIR poem"
    stdout: |
      Éclair
      éclair
  - name: word boundaries recognise non-ASCII letters
    args: -o \<.c poem
    stdout: |
      Éc
      éc
  - name: in the C locale a dot matches one byte
    args: -c ^..clair poem
    env: { LC_ALL: "C" }
    stdout: |
      1
  - name: back-references
    args: -E (.at).*\1|(clair).*\2 poem
    stdout: |
      Éclair éclair
  - name: the longest match wins
    args: -oE c|con|(co)?(concat)? poem
    stdout: |
      c
      concat
      c
      c
      c
  - name: whole words
    args: -wn cat poem
    stdout: |
      1:The cat sat
      7:last cat
  - name: -x treats the CR of a CRLF as part of the line
    args: -xc cat crlf latin1
    stdout: |
      crlf:0
      latin1:1
  - name: inverted
    args: -vn a poem
    stdout: |
      4:
  - name: patterns from a file
    args: -f words poem
    stdout: |
      The cat sat
      on the mat
  - name: numbers and offsets of matches
    args: -nbo at poem
    stdout: |
      1:5:at
      1:9:at
      2:20:at
      3:27:at
      3:31:at
      7:66:at
  - name: context, in groups
    args: -n -A1 -B1 -e on.the -e last poem
    stdout: |
      1-The cat sat
      2:on the mat
      3-concatenate
      --
      6-a+b (x)
      7:last cat
  - name: context goes on after the last match allowed
    args: -m1 -A2 at poem
    stdout: |
      The cat sat
      on the mat
      concatenate
  - name: files with a match
    args: -l cat poem words
    stdout: |
      poem
  - name: files without a match
    args: -LZ cat poem words
    stdout: "words\0"
  - name: lines can end in NUL
    args: -z ^a.b
    stdin: "a\nb\0c\0"
    stdout: "a\nb\0"
  - name: colours
    args: --color=always -Hn mat poem
    stdout: "\e[35m\e[Kpoem\e[m\e[K\e[36m\e[K:\e[m\e[K\e[32m\e[K2\e[m\e[K\e[36m\e[K:\e[m\e[Kon the \e[01;31m\e[Kmat\e[m\e[K\n"
  - name: colours of your own
    args: --color=always -1 mat poem
    env: { GREP_COLORS: "ms=4:cx=2:ne" }
    stdout: "\e[2mThe cat sat\e[m\non the \e[4mmat\e[m\n\e[2mconcatenate\e[m\n"
  - name: a binary file gets a notice
    args: cat binary
    stderr: "ccgrep: binary: binary file matches\n"
  - name: a line that is not UTF-8 gets the binary notice
    args: cat latin1
    stderr: "ccgrep: latin1: binary file matches\n"
    stdout: |
      cat
  - name: -a prints binary lines as text
    args: -ah cat binary latin1
    stdout: "cat\0\ncat «e9»\ncat\n"
  - name: -I skips binary files
    args: -Ic cat binary
    stdout: |
      0
    status: 1
  - name: recursion names the files
    args: -r cat dir/
    stdout: |
      dir/sub/a.md:cat
  - name: the last name rule wins
    args: -r --exclude=* --include=*.md cat dir poem
    stdout: |
      dir/sub/a.md:cat
  - name: directories can be excluded
    args: -r --exclude-dir=sub cat dir
    status: 1
  - name: an error is status 2
    args: cat missing crlf
    stderr: "ccgrep: missing: No such file or directory\n"
    stdout: "crlf:cat\r\n"
    status: 2
  - name: -s hides the message of an error
    args: -s cat missing
    status: 2
  - name: -q succeeds despite an error
    args: -qs cat missing poem
  - name: a bad pattern is named
    args: "[ poem"
    stderr: "ccgrep: pattern '[': a '[' has no matching ']'\n"
    status: 2
  - name: a class without its outer brackets is an error
    args: "[:space:] poem"
    stderr: "ccgrep: pattern '[:space:]': a character class needs double brackets: write [[:space:]], not [:space:]\n"
    status: 2
  - name: a reference to a group that took no part fails
    args: -nE ^(-)?ab\1$
    stdin: "ab\n-ab-\n-ab\n"
    stdout: |
      2:-ab-
  - name: a reference to a group in a branch that was not taken fails
    args: -niE ((a)|b)c*\2
    stdin: "b\nbcc\nAca\n\n"
    stdout: |
      3:Aca
  - name: a group that matched nothing did take part
    args: -nE ^(a*)?b?\1$
    stdin: "\nb\naba\nab\n"
    stdout: |
      1:
      2:b
      3:aba
  - name: the last iteration of a repeated group may match nothing
    args: -nE ^(a*)*c\1$
    stdin: "ac\nacb\n"
    stdout: |
      1:ac
  - name: a reference to a group that could be empty fails if the group was never reached
    args: -nE ^(x(a*))?b?\2$
    stdin: "\nb\nx\nxaba\n"
    stdout: |
      3:x
      4:xaba
  - name: a reference into another branch is an error
    args: -E (q)|\1
    stdin: "q\n"
    stderr: "ccgrep: pattern '(q)|\\1': \\1 is an invalid back-reference: no group with that number ends before it\n"
    status: 2
  - name: counts within counts
    args: -oE ([a-z0-9-]{1,63}\.){1,20}[a-z]+
    stdin: "see www.example.com now\nnot a host\n"
    stdout: |
      www.example.com
  - name: word edges around characters of two code units
    args: -owbE (𐐀|a|😀)+
    stdin: "𐐀a b𐐀 😀 😀b\n"
    stdout: |
      0:𐐀a
      12:😀
  - name: -G treats + as a literal
    args: -G a+b poem
    stdout: |
      a+b (x)
  - name: --no-ignore-case undoes -i
    args: -i --no-ignore-case The poem
    stdout: |
      The cat sat
  - name: --label names standard input
    args: -H --label=in a
    stdin: "a\n"
    stdout: |
      in:a
  - name: -T lines the text up
    args: -Tnb mat poem
    stdout: |2
       2:12:	on the mat
  - name: another group separator
    args: -A0 --group-separator=** cat poem
    stdout: |
      The cat sat
      **
      concatenate
      **
      last cat
  - name: no group separator
    args: -A0 --no-group-separator cat poem
    stdout: |
      The cat sat
      concatenate
      last cat
  - name: -R follows links that it finds
    args: -R cat via
    fixture: { via/link: { link: "../dir" } }
    needs: links
    stdout: |
      via/link/sub/a.md:cat
  - name: -r does not follow links that it finds
    args: -r cat via
    fixture: { via/link: { link: "../dir" } }
    needs: links
    status: 1
  - name: directories can be skipped
    args: -d skip mat dir words
    stdout: |
      words:mat
  - name: named pipes can be skipped
    args: -D skip mat pipe words
    fixture: { pipe: { fifo: true } }
    needs: unix
    stdout: |
      words:mat
  - name: globs from a file
    args: --exclude-from=globs -l at poem words crlf
    fixture: { globs: "po*\ncrlf\n" }
    stdout: |
      words
  - name: binary files by type
    args: --binary-files=without-match -c cat binary crlf
    stdout: |
      binary:0
      crlf:1
  - name: flags that change nothing
    args: -U --line-buffered cat crlf
    stdout: "cat\r\n"
  - name: colours for lines, swapped by rv
    args: --color=always -v -C1 mat words
    env: { GREP_COLORS: "sl=1:cx=2:mt=3:rv:ne" }
    stdout: "\e[1m\e[3mmat\e[m\n\e[2msat\e[m\n"
  - name: the class alnum
    args: -aob [[:alnum:]]
    stdin: "aG5_+ \t\x01\v\n"
    stdout: |
      0:a
      1:G
      2:5
  - name: the class alpha
    args: -aob [[:alpha:]]
    stdin: "aG5_+ \t\x01\v\n"
    stdout: |
      0:a
      1:G
  - name: the class blank
    args: -aob [[:blank:]]
    stdin: "aG5_+ \t\x01\v\n"
    stdout: |
      5: 
      6:	
  - name: the class cntrl
    args: -aob [[:cntrl:]]
    stdin: "aG5_+ \t\x01\v\n"
    stdout: "6:\t\n7:\x01\n8:\v\n"
  - name: the class digit
    args: -aob [[:digit:]]
    stdin: "aG5_+ \t\x01\v\n"
    stdout: |
      2:5
  - name: the class graph
    args: -aob [[:graph:]]
    stdin: "aG5_+ \t\x01\v\n"
    stdout: |
      0:a
      1:G
      2:5
      3:_
      4:+
  - name: the class lower
    args: -aob [[:lower:]]
    stdin: "aG5_+ \t\x01\v\n"
    stdout: |
      0:a
  - name: the class print
    args: -aob [[:print:]]
    stdin: "aG5_+ \t\x01\v\n"
    stdout: |
      0:a
      1:G
      2:5
      3:_
      4:+
      5: 
  - name: the class punct
    args: -aob [[:punct:]]
    stdin: "aG5_+ \t\x01\v\n"
    stdout: |
      3:_
      4:+
  - name: the class space
    args: -aob [[:space:]]
    stdin: "aG5_+ \t\x01\v\n"
    stdout: "5:\ \n6:\t\n8:\v\n"
  - name: the class upper
    args: -aob [[:upper:]]
    stdin: "aG5_+ \t\x01\v\n"
    stdout: |
      1:G
  - name: the class xdigit
    args: -aob [[:xdigit:]]
    stdin: "aG5_+ \t\x01\v\n"
    stdout: |
      0:a
      2:5
  - name: an equivalence class and a collating symbol
    args: -o [[=a=][.-.]]
    stdin: "a-b\n"
    stdout: |
      a
      -
  - name: the start and the end of a word differ
    args: -ob '\>.\|.\<'
    stdin: "ab, c\n"
    stdout: |
      2:,
      3: 
  - name: white space and the rest
    args: -o '\S\s'
    stdin: "ab c\td\n"
    stdout: |
      b 
      c	
  - name: -s keeps the status of an error
    args: -s cat missing
    status: 2
  - name: a loop is a warning
    args: -R cat ring
    fixture: { ring/up: { link: "." } }
    needs: links
    stderr: "ccgrep: ring/up: leads back to a directory that contains it\n"
    status: 1
  - name: two syntaxes conflict
    args: -E -F a poem
    stderr: "ccgrep: only one of -E, -F and -G can be used (see ccgrep --help)\n"
    status: 2
  - name: a bad -D is an error, not a search without a match
    args: -D bogus a poem
    stderr: "ccgrep: -D: 'bogus' is not one of read, skip (see ccgrep --help)\n"
    status: 2
  - name: rv swaps nothing without -v
    args: --color=always -C1 mat words
    env: { GREP_COLORS: "sl=1:cx=2:rv:ne" }
    stdout: "\e[1m\e[01;31mmat\e[m\n\e[2msat\e[m\n"
  - name: -v swaps no colours without rv
    args: --color=always -v -C1 mat words
    env: { GREP_COLORS: "sl=1:cx=2:ne" }
    stdout: "\e[2m\e[01;31mmat\e[m\n\e[1msat\e[m\n"
  - name: GREP_COLOR still colours matches
    args: --color=always mat words
    env: { GREP_COLOR: "1;32" }
    stderr: "ccgrep: warning: GREP_COLOR is deprecated; set GREP_COLORS='mt=1;32' instead\n"
    stdout: "\e[1;32m\e[Kmat\e[m\e[K\n"
  - name: GREP_COLORS overrides GREP_COLOR
    args: --color=always mat words
    env: { GREP_COLOR: "1;32", GREP_COLORS: mt=33 }
    stdout: "\e[33m\e[Kmat\e[m\e[K\n"
  - name: -i leaves the name of a class alone outside a bracket
    args: -i '\[:upper:]'
    stdin: "[:upper:]\n[:alpha:]\n"
    stdout: "[:upper:]\n"
  - name: -i finds title-case letters, and old forms of Cyrillic ones
    args: -i -e ǆ -e ᾳ -e ᲀ
    stdin: "ǅ\nᾼ\nx\nᲀ\n"
    stdout: "ǅ\nᾼ\nᲀ\n"
  - name: a list of globs with CRLF and blanks at the ends of lines
    args: -rl --exclude-from=globs x tree
    fixture: { globs: "*.ts\r\n\r\n*.js \t\n", tree/a.ts: "x\n", tree/b.js: "x\n", tree/c.md: "x\n" }
    stdout: "tree/c.md\n"
