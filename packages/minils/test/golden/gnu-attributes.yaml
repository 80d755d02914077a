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
  run.sh: { mode: "755" }
  suid: { mode: "4644" }
  sticky/: { mode: "1777" }
cases:
  - name: the long view aligns its columns
    args: -go k.bin README.md archive.tar.gz Zebra run.sh suid pipe
    needs: unix
    fixture: &kinds { pipe: { fifo: true }, link: { link: "README.md" }, dirlink: { link: "docs" }, dangling: { link: "nowhere" } }
    stdout: |
      -rw-r--r-- 1       6 Mar  4  2020 README.md
      -rw-r--r-- 1       1 Jul  1  2021 Zebra
      -rw-r--r-- 1 1500000 Mar  4  2020 archive.tar.gz
      -rw-r--r-- 1    1025 Nov  3  2019 k.bin
      prw-r--r-- 1       0 Mar  4  2020 pipe
      -rwxr-xr-x 1       0 Mar  4  2020 run.sh
      -rwSr--r-- 1       0 Mar  4  2020 suid
  - name: -1 leaves the long view alone
    args: -go1 README.md
    stdout: |
      -rw-r--r-- 1 6 Mar  4  2020 README.md
  - name: readable sizes round up
    args: -goh k.bin README.md archive.tar.gz Zebra
    stdout: |
      -rw-r--r-- 1    6 Mar  4  2020 README.md
      -rw-r--r-- 1    1 Jul  1  2021 Zebra
      -rw-r--r-- 1 1.5M Mar  4  2020 archive.tar.gz
      -rw-r--r-- 1 1.1K Nov  3  2019 k.bin
  - name: readable sizes in powers of 1000
    args: -go --si k.bin README.md archive.tar.gz Zebra
    stdout: |
      -rw-r--r-- 1    6 Mar  4  2020 README.md
      -rw-r--r-- 1    1 Jul  1  2021 Zebra
      -rw-r--r-- 1 1.5M Mar  4  2020 archive.tar.gz
      -rw-r--r-- 1 1.1k Nov  3  2019 k.bin
  - name: a unit without a number is shown
    args: -go --block-size=KB k.bin README.md archive.tar.gz Zebra
    stdout: |
      -rw-r--r-- 1    1kB Mar  4  2020 README.md
      -rw-r--r-- 1    1kB Jul  1  2021 Zebra
      -rw-r--r-- 1 1500kB Mar  4  2020 archive.tar.gz
      -rw-r--r-- 1    2kB Nov  3  2019 k.bin
  - name: the unit can come from the environment
    args: -go k.bin
    env: { LS_BLOCK_SIZE: "512" }
    stdout: |
      -rw-r--r-- 1 3 Nov  3  2019 k.bin
  - name: exact times carry the offset then in force
    args: -go --full-time Zebra k.bin
    env: { TZ: "America/New_York" }
    stdout: |
      -rw-r--r-- 1    1 2021-07-01 08:00:00.000000000 -0400 Zebra
      -rw-r--r-- 1 1025 2019-11-03 03:30:00.000000000 -0500 k.bin
  - name: a POSIX zone rule works
    args: -go --full-time Zebra k.bin
    env: { TZ: "CET-1CEST,M3.5.0,M10.5.0/3" }
    stdout: |
      -rw-r--r-- 1    1 2021-07-01 14:00:00.000000000 +0200 Zebra
      -rw-r--r-- 1 1025 2019-11-03 09:30:00.000000000 +0100 k.bin
  - name: a time format of your own
    args: -go '--time-style=+%G-W%V %-d %^b %I%P %s.%3N %:z %Z' Zebra
    stdout: |
      -rw-r--r-- 1 1 2021-W26 1 JUL 12pm 1625140800.000 +00:00 UTC Zebra
  - name: access times can be shown
    args: -gou old
    needs: access-times
    fixture: { old: { accessed: "2001-02-03T04:05:06Z" } }
    stdout: |
      -rw-r--r-- 1 0 Feb  3  2001 old
  - name: a future time shows its year
    args: -go far
    fixture: { far: { text: "x", modified: "2100-01-01T00:00:00Z" } }
    stdout: |
      -rw-r--r-- 1 1 Jan  1  2100 far
  - name: types are marked
    args: -F
    needs: unix
    fixture: *kinds
    stdout: |
      README.md
      Zebra
      archive.tar.gz
      backup~
      dangling@
      dirlink@
      docs/
      empty/
      k.bin
      link@
      pipe|
      run.sh*
      sticky/
      suid
  - name: a link shows its target, and the target's type indicator
    args: -goF dirlink dangling link
    needs: linux
    fixture: &links { link: { link: "README.md" }, dirlink: { link: "docs" }, dangling: { link: "nowhere" } }
    stdout: |
      lrwxrwxrwx 1 7 Mar  4  2020 dangling -> nowhere
      lrwxrwxrwx 1 4 Mar  4  2020 dirlink -> docs/
      lrwxrwxrwx 1 9 Mar  4  2020 link -> README.md
  - name: a link to a directory is entered as an operand
    args: dirlink
    needs: links
    fixture: *links
    stdout: |
      deep
      guide.md
  - name: with -F, a link to a directory is not entered
    args: -F dirlink
    needs: links
    fixture: *links
    stdout: |
      dirlink@
  - name: -L cannot follow a broken link
    args: -L dangling
    needs: links
    fixture: *links
    stderr: "minils: dangling: No such file or directory\n"
    status: 2
  - name: a loop is found
    args: -RL loop
    needs: links
    fixture: { "loop/sub/up": { link: ".." } }
    stderr: "minils: loop/sub/up: leads back to a directory that contains it\n"
    stdout: |
      loop:
      sub

      loop/sub:
      up
    status: 2
  - name: an entry whose stat fails gets question marks
    args: -go peek
    needs: linux
    unprivileged: true
    fixture: { "peek/f": "", "peek/": { mode: "444" } }
    stderr: "minils: peek/f: Permission denied\n"
    stdout: |
      total 0
      -????????? ? ?            ? f
    status: 1
  - name: an unreadable subdirectory gives status 1
    args: -R top
    needs: unix
    unprivileged: true
    fixture: { "top/shut/": { mode: "000" } }
    stderr: "minils: top/shut: Permission denied\n"
    stdout: |
      top:
      shut
    status: 1
  - name: quoting style shell-escape
    args: --quoting-style=shell-escape odd
    needs: unix
    fixture: { "odd/a b": "", "odd/it's": "", "odd/q\"": "", "odd/new\nline": "", "odd/esc\e[31m": "", "odd/back\\": "", "odd/star*": "", "odd/é": "", "odd/plain": "" }
    stdout: |
      'a b'
      'back\'
      'esc'$'\033''[31m'
      "it's"
      'new'$'\n''line'
      plain
      'q"'
      'star*'
      é
  - name: quoting style shell-always
    args: --quoting-style=shell-always odd
    needs: unix
    fixture: { "odd/a b": "", "odd/it's": "", "odd/q\"": "", "odd/new\nline": "", "odd/esc\e[31m": "", "odd/back\\": "", "odd/star*": "", "odd/é": "", "odd/plain": "" }
    stdout: "'a b'\n'back\\'\n'esc\e[31m'\n\"it's\"\n'new\nline'\n'plain'\n'q\"'\n'star*'\n'é'\n"
  - name: quoting style c
    args: --quoting-style=c odd
    needs: unix
    fixture: { "odd/a b": "", "odd/it's": "", "odd/q\"": "", "odd/new\nline": "", "odd/esc\e[31m": "", "odd/back\\": "", "odd/star*": "", "odd/é": "", "odd/plain": "" }
    stdout: |
      "a b"
      "back\\"
      "esc\033[31m"
      "it's"
      "new\nline"
      "plain"
      "q\""
      "star*"
      "é"
  - name: quoting style escape
    args: --quoting-style=escape odd
    needs: unix
    fixture: { "odd/a b": "", "odd/it's": "", "odd/q\"": "", "odd/new\nline": "", "odd/esc\e[31m": "", "odd/back\\": "", "odd/star*": "", "odd/é": "", "odd/plain": "" }
    stdout: |
      a\ b
      back\\
      esc\033[31m
      it's
      new\nline
      plain
      q"
      star*
      é
  - name: quoting style locale
    args: --quoting-style=locale odd
    needs: unix
    fixture: { "odd/a b": "", "odd/it's": "", "odd/q\"": "", "odd/new\nline": "", "odd/esc\e[31m": "", "odd/back\\": "", "odd/star*": "", "odd/é": "", "odd/plain": "" }
    stdout: |
      ‘a b’
      ‘back\\’
      ‘esc\033[31m’
      ‘it's’
      ‘new\nline’
      ‘plain’
      ‘q"’
      ‘star*’
      ‘é’
  - name: unquoted names line up with quoted ones
    args: -Cw40 --quoting-style=shell-escape odd
    needs: unix
    fixture: { "odd/a b": "", "odd/it's": "", "odd/q\"": "", "odd/new\nline": "", "odd/esc\e[31m": "", "odd/back\\": "", "odd/star*": "", "odd/é": "", "odd/plain": "" }
    stdout: |
      'a b'		     plain
      'back\'		    'q"'
      'esc'$'\033''[31m'  'star*'
      "it's"		     é
      'new'$'\n''line'
  - name: -q masks what cannot be printed
    args: -q odd
    needs: unix
    fixture: { "odd/a b": "", "odd/it's": "", "odd/q\"": "", "odd/new\nline": "", "odd/esc\e[31m": "", "odd/back\\": "", "odd/star*": "", "odd/é": "", "odd/plain": "" }
    stdout: |
      a b
      back\
      esc?[31m
      it's
      new?line
      plain
      q"
      star*
      é
  - name: a name that is not UTF-8 keeps its bytes
    args: bad
    needs: linux
    fixture: { "bad/a«ff»": "" }
    stdout: |
      a«ff»
  - name: default colours
    args: --color
    needs: unix
    fixture: *kinds
    stdout: "README.md\nZebra\narchive.tar.gz\nbackup~\n\e[0m\e[01;36mdangling\e[0m\n\e[01;36mdirlink\e[0m\n\e[01;34mdocs\e[0m\n\e[01;34mempty\e[0m\nk.bin\n\e[01;36mlink\e[0m\n\e[33mpipe\e[0m\n\e[01;32mrun.sh\e[0m\n\e[30;42msticky\e[0m\n\e[37;41msuid\e[0m\n"
  - name: LS_COLORS colours suffixes and orphans
    args: --color -d README.md dangling link
    needs: links
    fixture: *links
    env: { LS_COLORS: "or=31:ln=target:*.MD=33" }
    stdout: "\e[0m\e[33mREADME.md\e[0m\n\e[31mdangling\e[0m\nlink\n"
  - name: nonsense in LS_COLORS turns colour off
    args: --color -d docs
    env: { LS_COLORS: "zz=1" }
    stderr: "minils: LS_COLORS: the value is invalid, so file names are not coloured\n"
    stdout: |
      docs
