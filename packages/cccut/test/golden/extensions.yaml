cases:
  - name: -c counts characters
    args: -c2-3
    stdin: "naïve\n日本語\na«ff»b\n"
    stdout: |
      aï
      本語
      «ff»b
  - name: a delimiter can be multibyte
    args: "-d 本 -f2"
    stdin: "日本語本\n"
    stdout: "語\n"
  - name: -n keeps characters whole
    args: -nb1-4
    stdin: "日本語\n"
    stdout: "日\n"
  - name: CSV fields may hold delimiters, newlines and quotes
    args: --csv -f2
    stdin: "id,note\n1,\"a, b\"\n2,\"two\nlines \"\"quoted\"\"\"\n"
    stdout: |
      note
      "a, b"
      "two
      lines ""quoted"""
  - name: CSV keeps CRLF, its BOM and stray bytes
    args: --csv -d; -f1,3
    stdin: "\ufeff\"a;b\";x;«e9»\r\nc;y;z\r\n"
    stdout: "\ufeff\"a;b\";«e9»\r\nc;z\r\n"
  - name: a quote that is never closed is reported
    args: --csv -f1
    stdin: "a,b\n\"c,d\n"
    stdout: "a\n"
    stderr: "cccut: -: a quote in row 2 is never closed\n"
    status: 1
  - name: UTF-16 gets a notice
    args: -b1
    stdin: "«ff»«fe»a\0\n\0"
    stdout: "«ff»\n\0\n"
    stderr: "cccut: -: looks like UTF-16, but is read as bytes; pipe it through cccat --encoding=auto\n"
  - name: a delimiter that is a lone byte splits no character
    args: -d«a9» -f2
    needs: linux
    stdin: "aéb«a9»c«c3»d\n"
    stdout: "c«c3»d\n"
  - name: several CSV files make one, with the first one's BOM and separator
    args: --csv -f1,2 one.csv two.csv
    fixture: { one.csv: "\ufeffa;b\n", two.csv: "\ufeffc,d;e,f\ng,h,i\n" }
    stdout: "\ufeffa;b\nc;\"d;e\"\ng;h\n"
  - name: CSV in UTF-16 with a BOM is decoded
    args: --csv -f2
    stdin: "«ff»«fe»a\0\t\0«e9»\0\r\0\n\0"
    stdout: "é\r\n"
  - name: CSV in UTF-16 without a BOM is refused
    args: --csv -f2
    stdin: "a\0\t\0«e9»\0\r\0\n\0"
    stderr: "cccut: -: looks like UTF-16; use --encoding=utf-16le\n"
    status: 1
  - name: a code page is decoded
    args: --csv --encoding=cp1252 -f2
    stdin: "a;«80»\n"
    stdout: "€\n"
  - name: a code page is decoded without --csv, even in the C locale
    args: --encoding=cp932 -c2
    env: { LC_ALL: C }
    stdin: "«93»«fa»«96»«7b»\n"
    stdout: "本\n"
  - name: --encoding takes no abbreviation
    args: --enc=latin1 -c1
    stderr: "cccut: unknown flag '--enc' (see cccut --help)\n"
    status: 1
  - name: the rows before an invalid byte are written
    args: --csv --encoding=utf-8 --columns=b t.csv
    fixture: { t.csv: "a,b\n1,2\n3,«ff»\n" }
    stdout: "b\n2\n"
    stderr: "cccut: t.csv: the text is not valid utf-8 in line 3, at byte offset 10\n"
    status: 1
