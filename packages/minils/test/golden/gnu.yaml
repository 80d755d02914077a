reference: ls
fixture:
  README.md: "hello\n"
  .hidden: ""
  backup~: ""
  Zebra: { text: "x", modified: "2021-07-01T12:00:00Z" }
  k.bin: { size: 1025, modified: "2019-11-03T08:30:00Z" }
  archive.tar.gz: { size: 1500000 }
  docs/guide.md: "g"
  docs/deep/note.txt: "n"
  empty/: null
cases:
  - name: lists the current directory in byte order
    stdout: |
      README.md
      Zebra
      archive.tar.gz
      backup~
      docs
      empty
      k.bin
  - name: -a adds dot files and the dots
    args: -a
    stdout: |
      .
      ..
      .hidden
      README.md
      Zebra
      archive.tar.gz
      backup~
      docs
      empty
      k.bin
  - name: the last of -a and -A wins
    args: -aA
    stdout: |
      .hidden
      README.md
      Zebra
      archive.tar.gz
      backup~
      docs
      empty
      k.bin
  - name: ignore patterns add up
    args: -B -I *.bin -I [a-d]*
    stdout: |
      README.md
      Zebra
      empty
  - name: -A overrides --hide
    args: -A --hide=*.md
    stdout: |
      .hidden
      README.md
      Zebra
      archive.tar.gz
      backup~
      docs
      empty
      k.bin
  - name: files come before directories, which get headings
    args: docs README.md empty
    stdout: |
      README.md

      docs:
      deep
      guide.md

      empty:
  - name: -d lists directories themselves
    args: -d docs .
    stdout: |
      .
      docs
  - name: -R goes down in order
    args: -R docs/
    stdout: |
      docs/:
      deep
      guide.md

      docs/deep:
      note.txt
  - name: a grid is filled downwards, with tabs
    args: -Cw40
    stdout: |
      README.md  archive.tar.gz  docs   k.bin
      Zebra	   backup~	   empty
  - name: -x fills a grid across
    args: -xw40 -T0
    stdout: |
      README.md  Zebra  archive.tar.gz
      backup~    docs   empty
      k.bin
  - name: COLUMNS sets the width
    args: -C
    env: { COLUMNS: "30" }
    stdout: |
      README.md	docs
      Zebra		empty
      archive.tar.gz	k.bin
      backup~
  - name: commas wrap
    args: -mw30
    stdout: |
      README.md, Zebra,
      archive.tar.gz, backup~, docs,
      empty, k.bin
  - name: a width of 0 is one line
    args: -Cw0
    stdout: |
      README.md  Zebra  archive.tar.gz  backup~  docs  empty  k.bin
  - name: wide characters take two columns
    args: -Cw24 names
    fixture: { "names/日本語": "", "names/a": "", "names/bb": "", "names/émile": "", "names/😀x": "", "names/zz": "" }
    stdout: |
      a   zz	   日本語
      bb  émile  😀x
  - name: the last layout wins
    args: -lC -w40
    stdout: |
      README.md  archive.tar.gz  docs   k.bin
      Zebra	   backup~	   empty
  - name: NUL can end the lines
    args: --zero docs
    stdout: "deep\0guide.md\0"
  - name: newest first, reversed
    args: -tr
    stdout: |
      k.bin
      empty
      docs
      backup~
      archive.tar.gz
      README.md
      Zebra
  - name: largest first
    args: -S k.bin README.md archive.tar.gz
    stdout: |
      archive.tar.gz
      k.bin
      README.md
  - name: by extension
    args: -X
    stdout: |
      Zebra
      backup~
      docs
      empty
      k.bin
      archive.tar.gz
      README.md
  - name: by width
    args: --sort=width
    stdout: |
      docs
      Zebra
      empty
      k.bin
      backup~
      README.md
      archive.tar.gz
  - name: directories first
    args: --group-directories-first -r
    stdout: |
      empty
      docs
      k.bin
      backup~
      archive.tar.gz
      Zebra
      README.md
  - name: by version
    args: -Av v
    fixture: { "v/v1.10": "", "v/v1.9": "", "v/v1.9~rc1": "", "v/v1.09": "", "v/v1.9.tar.gz": "", "v/.a1": "", "v/.a.b": "", "v/10": "", "v/9": "" }
    stdout: |
      .a.b
      .a1
      9
      10
      v1.9~rc1
      v1.09
      v1.9
      v1.9.tar.gz
      v1.10
  - name: a missing operand gives status 2, and the others are still listed
    args: missing docs
    stderr: "minils: missing: No such file or directory\n"
    stdout: |
      docs:
      deep
      guide.md
    status: 2
  - name: an unknown order is refused with status 1
    args: --sort=bogus
    stderr: "minils: --sort: 'bogus' is not one of none, size, time, version, extension, name, width (see minils --help)\n"
    status: 1
  - name: a bad width is refused
    args: -w abc
    stderr: "minils: --width: 'abc' is not a whole number (see minils --help)\n"
    status: 2
  - name: an abbreviation must be unambiguous
    args: --hi
    stderr: "minils: --hi could mean --hide or --hide-control-chars (see minils --help)\n"
    status: 2
  - name: an abbreviation means the GNU flag before an extension
    args: --col=never docs
    stdout: |
      deep
      guide.md
  - name: -H follows an operand
    args: -FH link dirlink
    fixture: { link: { link: "README.md" }, dirlink: { link: "docs/deep" }, pipe: { fifo: true }, run: { mode: "755" } }
    needs: unix
    stdout: |
      link

      dirlink:
      note.txt
  - name: --dereference-command-line-symlink-to-dir follows only links to directories
    args: -F --dereference-command-line-symlink-to-dir link dirlink
    fixture: { link: { link: "README.md" }, dirlink: { link: "docs/deep" }, pipe: { fifo: true }, run: { mode: "755" } }
    needs: unix
    stdout: |
      link@

      dirlink:
      note.txt
  - name: a layout by name
    args: --format=commas docs
    stdout: |
      deep, guide.md
  - name: -U keeps the order of the operands
    args: -dU k.bin Zebra empty
    stdout: |
      k.bin
      Zebra
      empty
  - name: --file-type marks no program
    args: -d --file-type docs link pipe run
    fixture: { link: { link: "README.md" }, dirlink: { link: "docs/deep" }, pipe: { fifo: true }, run: { mode: "755" } }
    needs: unix
    stdout: |
      docs/
      link@
      pipe|
      run
  - name: -p marks directories alone
    args: -dp docs link pipe run
    fixture: { link: { link: "README.md" }, dirlink: { link: "docs/deep" }, pipe: { fifo: true }, run: { mode: "755" } }
    needs: unix
    stdout: |
      docs/
      link
      pipe
      run
  - name: indicators by name
    args: -d --indicator-style=classify docs link pipe run
    fixture: { link: { link: "README.md" }, dirlink: { link: "docs/deep" }, pipe: { fifo: true }, run: { mode: "755" } }
    needs: unix
    stdout: |
      docs/
      link@
      pipe|
      run*
  - name: -b escapes
    args: -b --ignore=[!a]* --ignore=ar*
    fixture: { "a b\t\"": "" }
    needs: unix
    stdout: |
      a\ b\t"
  - name: -Q quotes
    args: -Q --ignore=[!a]* --ignore=ar*
    fixture: { "a b\t\"": "" }
    needs: unix
    stdout: |
      "a b\t\""
  - name: -N undoes quoting
    args: -QN --ignore=[!a]* --ignore=ar*
    fixture: { "a b\t\"": "" }
    needs: unix
    stdout: |
      a b	"
  - name: --show-control-chars undoes -q
    args: -q --show-control-chars --ignore=[!a]* --ignore=ar*
    fixture: { "a b\t\"": "" }
    needs: unix
    stdout: |
      a b	"
  - name: special bits have colours of their own
    args: -d --color=always ow sg st su tw
    fixture: { sg: { mode: "2755" }, su: { mode: "6755" }, st/: { mode: "1755" }, ow/: { mode: "757" }, tw/: { mode: "1777" } }
    needs: linux
    stdout: "\e[0m\e[34;42mow\e[0m\n\e[30;43msg\e[0m\n\e[37;44mst\e[0m\n\e[37;41msu\e[0m\n\e[30;42mtw\e[0m\n"
  - name: LS_COLORS has escapes of its own
    args: --color=always Zebra k.bin
    env: { LS_COLORS: 'lc=^[[:rc=\x6d:*.b\151n=1\_2:*ra=\e\q' }
    stdout: "\e[0m\e[\eqmZebra\e[0m\n\e[1 2mk.bin\e[0m\n"
  - name: LS_COLORS can replace the start and end of an escape sequence
    args: -d --color=always Zebra docs
    env: { LS_COLORS: 'lc=<:rc=>:no=7:di=1' }
    stdout: |-
      <0><7>Zebra<0>
      <7><><1>docs<0>
      <>
  - name: every letter of a time format
    args: -go '--time-style=+%C %g %G %V %U %W %u %w %j %q %y|%I %l %k %p %P|%A %B %h%t%^a %#b %#Z|%-d %_m %+6Y %::z %:::z' t1 t2 t3 t4
    fixture: { t1: { modified: "2021-01-03T00:05:09Z" }, t2: { modified: "2024-12-30T12:00:00Z" }, t3: { modified: "2020-12-31T23:59:59Z" }, t4: { modified: "2015-01-01T13:00:00Z" } }
    needs: unix
    stdout: |
      -rw-r--r-- 1 0 20 20 2020 53 01 00 7 0 003 1 21|12 12  0 AM am|Sunday January Jan	SUN JAN utc|3  1 +02021 +00:00:00 +00 t1
      -rw-r--r-- 1 0 20 25 2025 01 52 53 1 1 365 4 24|12 12 12 PM pm|Monday December Dec	MON DEC utc|30 12 +02024 +00:00:00 +00 t2
      -rw-r--r-- 1 0 20 20 2020 53 52 52 4 4 366 4 20|11 11 23 PM pm|Thursday December Dec	THU DEC utc|31 12 +02020 +00:00:00 +00 t3
      -rw-r--r-- 1 0 20 15 2015 01 00 00 4 4 001 1 15|01  1 13 PM pm|Thursday January Jan	THU JAN utc|1  1 +02015 +00:00:00 +00 t4
  - name: daylight saving from day J60 in a leap year
    args: -go --time-style=+%F_%R d1 d2
    fixture: { d1: { modified: "2024-02-29T12:00:00Z" }, d2: { modified: "2024-03-01T12:00:00Z" } }
    env: { TZ: "AAA0BBB,J60,300" }
    needs: unix
    stdout: |
      -rw-r--r-- 1 0 2024-02-29_12:00 d1
      -rw-r--r-- 1 0 2024-03-01_13:00 d2
  - name: daylight saving from day 59 in a leap year
    args: -go --time-style=+%F_%R d1 d2
    fixture: { d1: { modified: "2024-02-29T12:00:00Z" }, d2: { modified: "2024-03-01T12:00:00Z" } }
    env: { TZ: "AAA0BBB,59,300" }
    needs: unix
    stdout: |
      -rw-r--r-- 1 0 2024-02-29_13:00 d1
      -rw-r--r-- 1 0 2024-03-01_13:00 d2
  - name: a posix- style counts only outside the C locale
    args: -go --time-style=posix-long-iso Zebra
    env: { LC_ALL: C }
    stdout: |
      -rw-r--r-- 1 1 Jul  1  2021 Zebra
  - name: a caret before a letter is its control character
    args: --color=always Zebra
    env: { LS_COLORS: 'fi=^a' }
    stdout: "\e[0m\e[\x01mZebra\e[0m\n"
  - name: c-maybe quotes only what needs it
    args: --quoting-style=c-maybe Zebra 'a"b'
    fixture: { 'a"b': "" }
    needs: unix
    stdout: |
      Zebra
      "a\"b"
  - name: the target of a link has a colour too
    args: -go --color=always link lost
    fixture: { link: { link: "docs" }, lost: { link: "gone" } }
    env: { LS_COLORS: "mi=5:or=31" }
    needs: linux
    stdout: "lrwxrwxrwx 1 4 Mar  4  2020 \e[0m\e[01;36mlink\e[0m -> \e[01;34mdocs\e[0m\nlrwxrwxrwx 1 4 Mar  4  2020 \e[31mlost\e[0m -> \e[5mgone\e[0m\n"
  - name: a COLUMNS that is not a number is ignored
    args: -C docs
    env: { COLUMNS: wide }
    stderr: "minils: COLUMNS: ignored, since 'wide' is not a number\n"
    stdout: |
      deep  guide.md
  - name: --dired gives the offsets of names and headings, without colours or the space that aligns quotes
    args: -goDR --color=always --quoting-style=shell Zebra 'a b' empty
    fixture: { "a b": "" }
    needs: linux
    stdout: |2
        -rw-r--r-- 1    1 Jul  1  2021  Zebra
        -rw-r--r-- 1    0 Mar  4  2020 'a b'

        empty:
        total 0
      //DIRED// 34 39 73 78
      //SUBDIRED// 82 87
      //DIRED-OPTIONS// --quoting-style=shell
  - name: --dired prints no offset lines for an empty listing
    args: -l --dired empty
    stdout: |2
        total 0
      //DIRED-OPTIONS// --quoting-style=literal
  - name: a later layout cancels --dired
    args: -D -C docs
    stdout: |
      deep  guide.md
  - name: E and O go only with some letters, and the padding of %F is the year's
    args: -go '--time-style=+%Ey %Od %Ed %5Oa %12F %_12F %+12F %-F %5EY %+5y' Zebra
    stdout: |
      -rw-r--r-- 1 1 21 01 %Ed  %5Oa 002021-07-01   2021-07-01 +02021-07-01 2021-07-01  2021 +0021 Zebra
