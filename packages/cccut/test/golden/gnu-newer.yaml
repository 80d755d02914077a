# The expected output was recorded with GNU cut 9.12, because versions up to 9.10 lack the flags tested here.
reference: cut
fixture:
  text: " a  b\tc\ \nword\n \ \n\nlast one"
  wide: "a\u2003b\u3000 c\u00a0d\u2007e«ff» f\r\n"
cases:
  - name: -w splits at runs of blanks, and joins with a tab
    args: -w -f1,3- text
    stdout: |
      	b	c	
      word


      last
  - name: trimmed drops the blanks at both ends
    args: --whitespace-delimited=trimmed -f1,3- text
    stdout: |
      a	c
      word


      last
  - name: with trimmed, blanks at the ends of a line do not count as delimiters for -s
    args: --wh=t -s -f1
    stdin: " a\ \n b c\ \n"
    stdout: |
      b
  - name: a last line of blanks is still a line
    args: --whitespace-delimited=trimmed -f1
    stdin: "a\n  "
    stdout: |+
      a

  - name: the last of -w and --whitespace-delimited=trimmed wins
    args: --whitespace-delimited=trimmed -w -f2 text
    stdout: |
      a
      word


      one
  - name: Unicode's spaces are blanks, but not the no-break ones
    args: -w -f2- -O+ wide
    stdout: "b+c\u00a0d\u2007e«ff»+f\r\n"
  - name: Unicode's spaces are not blanks in the C locale
    args: -w -f2- -O+ wide
    env: { LC_ALL: C }
    stdout: "c\u00a0d\u2007e«ff»+f\r\n"
  - name: a newline is not a blank
    args: -zw -f1 --complement
    stdin: "a\nb c\nd\0"
    stdout: "c\nd\0"
  - name: -F joins with a space
    args: -F 2,3 text
    stdout: |
      a b
      word


      one
  - name: -F joins with a space even when -d is given
    args: -d, -F1,3
    stdin: "a b,c,d\n"
    stdout: |
      a b d
  - name: -O overrides the space that -F joins with
    args: -O ++ -sF1- text
    stdout: |
      ++a++b++c++
      ++
      last++one
  - name: -n drops a character if there is a gap between its selected bytes
    args: --no-partial -b1,3-
    stdin: "日本\nab本\n"
    stdout: |
      本
      a本
  - name: ranges that meet within a character are not delimited
    args: -n -b1-2,3-5 -O+
    stdin: "a日b\nabcde\n日本\n"
    stdout: |
      a日b
      ab+cde
      日
  - name: -w takes no delimiter
    args: -w -d, -f1 text
    stderr: "cccut: --whitespace-delimited: cannot be used with -d (see cccut --help)\n"
    status: 1
  - name: -w is for fields
    args: -w -b1 text
    stderr: "cccut: --whitespace-delimited: needs -f (see cccut --help)\n"
    status: 1
  - name: --whitespace-delimited accepts only the value trimmed
    args: --whitespace-delimited=all -f1 text
    stderr: "cccut: --whitespace-delimited: 'all' is not a valid value; the only valid value is 'trimmed' (see cccut --help)\n"
    status: 1
  - name: -F cannot be combined with -f
    args: -F1 -f2 text
    stderr: "cccut: needs exactly one of -b, -c, -f, -F or --columns (see cccut --help)\n"
    status: 1
