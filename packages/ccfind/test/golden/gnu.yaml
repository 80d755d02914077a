reference: find
fixture:
  t/docs/deep/note.txt: { size: 1025, modified: "2022-01-01T00:00:00Z" }
  one/README.md: "hi"
  empty/: null
  none: ""
cases:
  - name: everything below a path
    args: t
    stdout: |
      t
      t/docs
      t/docs/deep
      t/docs/deep/note.txt
  - name: a trailing slash is kept
    args: t/ -maxdepth 1
    stdout: |
      t/
      t/docs
  - name: contents first
    args: t -depth -mindepth 1
    stdout: |
      t/docs/deep/note.txt
      t/docs/deep
      t/docs
  - name: by name
    args: t one -name *.md
    stdout: |
      one/README.md
  - name: without case
    args: t one -iname readme*
    stdout: |
      one/README.md
  - name: by path
    args: t -path */deep/*
    stdout: |
      t/docs/deep/note.txt
  - name: by an Emacs expression
    args: t -regex .*/\(docs\|no.+\)
    stdout: |
      t/docs
      t/docs/deep/note.txt
  - name: by an extended expression
    args: t -regextype posix-extended -regex .*/[a-z]{4}
    stdout: |
      t/docs
      t/docs/deep
  - name: by type
    args: t one -type f
    stdout: |
      t/docs/deep/note.txt
      one/README.md
  - name: sizes round up
    args: t one -type f ( -size 2k -o -size -2 )
    stdout: |
      t/docs/deep/note.txt
      one/README.md
  - name: empty files and directories
    args: empty none one -empty
    stdout: |
      empty
      none
  - name: by age
    args: t -mtime +100 -mmin +5 -newer none
    stdout: |
      t/docs/deep/note.txt
  - name: -a binds tighter than -o, and ! tighter still
    args: t -name t -o ! -type f -a -name deep
    stdout: |
      t
      t/docs/deep
  - name: pruning
    args: t -name deep -prune -o -print0
    stdout: "t\0t/docs\0"
  - name: quitting
    args: t one -type f -print -quit
    stdout: |
      t/docs/deep/note.txt
  - name: a format
    args: t -type f -printf '%p %P %f %h %H %y %5s %-3d| %TY %T@ %t\101\n'
    stdout: |
      t/docs/deep/note.txt docs/deep/note.txt note.txt t/docs/deep t f  1025 3  | 2022 1640995200.0000000000 Sat Jan  1 00:00:00.0000000000 2022A
  - name: by mode
    args: m/a m/b -perm -u+s -print , -perm /g=w,o=r -print , -perm 600 -printf %M%m\n
    needs: unix
    fixture: { "m/a": { mode: "4744" }, "m/b": { mode: "600" } }
    stdout: |
      m/a
      m/a
      -rw-------600
  - name: links are followed only on request
    args: -H l -printf %p:%y\n
    needs: links
    fixture: { l: { link: "m" }, "m/up": { link: "." } }
    stdout: |
      l:d
      l/up:l
  - name: a loop is reported
    args: -L m
    needs: links
    fixture: { "m/up": { link: "." } }
    stderr: "ccfind: m/up: leads back to a directory that contains it\n"
    stdout: |
      m
    status: 1
  - name: a command for each file, never through a shell
    args: one -type f -exec echo '$HOME;{}' ; -print
    needs: unix
    stdout: |
      $HOME;one/README.md
      one/README.md
  - name: one command for many files
    args: t -exec echo first {} +
    needs: unix
    stdout: |
      first t t/docs t/docs/deep t/docs/deep/note.txt
  - name: a failed batch fails the run
    args: t -exec false {} +
    needs: unix
    status: 1
  - name: a missing path is reported and the rest go on
    args: missing one
    stderr: "ccfind: missing: No such file or directory\n"
    stdout: |
      one
      one/README.md
    status: 1
  - name: nothing runs if any of the expression is wrong
    args: one -print -bogus
    stderr: "ccfind: unknown test or action '-bogus' (see ccfind --help)\n"
    status: 1
  - name: a value is needed
    args: one -name
    stderr: "ccfind: -name: needs a value (see ccfind --help)\n"
    status: 1
  - name: an unquoted pattern is explained
    args: . -name a b
    stderr: "ccfind: 'b': unexpected argument; put paths before the expression, and put patterns such as \"*.txt\" in quotes (see ccfind --help)\n"
    status: 1
  - name: an unknown user is refused
    args: . -user no-such-user
    needs: unix
    stderr: "ccfind: -user: 'no-such-user' is not a known user (see ccfind --help)\n"
    status: 1
  - name: a name that is not UTF-8 reaches a command exactly
    args: bad -type f -exec echo one {} ; -exec echo many {} +
    needs: linux
    fixture: { "bad/«ff» x": "" }
    stdout: |
      one bad/«ff» x
      many bad/«ff» x
  - name: a reference to a group that took no part fails
    args: refs -regextype posix-extended -regex refs/(-)?ab\1
    fixture: { refs/ab: "", refs/-ab-: "" }
    stdout: |
      refs/-ab-
  - name: -P undoes -L
    args: -L -P l4
    fixture: { l/good: { link: "../one/README.md" }, l2/bad: { link: "Nowhere" }, l3/loop: { link: "loop" }, l4/dir: { link: "../one" } }
    needs: links
    stdout: |
      l4
      l4/dir
  - name: other names for -path
    args: one -wholename '*/R*' -or -iwholename ONE
    stdout: |
      one
      one/README.md
  - name: link targets
    args: l l2 -lname '*.md' -printf '%l\n' -o -ilname no* -print
    fixture: { l/good: { link: "../one/README.md" }, l2/bad: { link: "Nowhere" }, l3/loop: { link: "loop" }, l4/dir: { link: "../one" } }
    needs: links
    stdout: |
      ../one/README.md
      l2/bad
  - name: the type behind a link
    args: l l2 l3 l4 -type l -printf '%Y '
    fixture: { l/good: { link: "../one/README.md" }, l2/bad: { link: "Nowhere" }, l3/loop: { link: "loop" }, l4/dir: { link: "../one" } }
    needs: links
    stdout: "f N L d "
  - name: -xtype
    args: l l2 l4 -type l -and -xtype f,l
    fixture: { l/good: { link: "../one/README.md" }, l2/bad: { link: "Nowhere" }, l3/loop: { link: "loop" }, l4/dir: { link: "../one" } }
    needs: links
    stdout: |
      l/good
      l2/bad
  - name: -iregex
    args: one -iregex .*readme.*
    stdout: |
      one/README.md
  - name: -true and -false
    args: none -true -print , -false -print
    stdout: |
      none
  - name: permissions of the user
    args: ro shut -readable -print , -writable -printf 'may write\n'
    fixture: { ro: { mode: "444" }, shut: { mode: "000" } }
    needs: unix
    unprivileged: true
    stdout: |
      ro
  - name: symbolic modes
    args: m1 m2 m3/ -perm u=rw,g=u,g-w,o=X -print , -perm -a+X,u=o -printf '%p too\n'
    fixture: { m1: { mode: "640" }, m2: { mode: "641" }, m3/: { mode: "641" } }
    needs: unix
    stdout: |
      m1
      m1 too
      m2 too
      m3/
  - name: escapes
    args: none -printf 'a\101\\\t\q\cb'
    stderr: "ccfind: -printf: '\\q' is not a known directive or escape, so it is printed unchanged\n"
    stdout: aA\	\q
  - name: signs and zeros before the depth
    args: none -printf '%+d|% d|%03d|%-3d|'
    stdout: +0| 0|000|0  |
  - name: sizes in words of two bytes
    args: one t -type f -size 1w -print , -type f -size 513w -print
    stdout: |
      one/README.md
      t/docs/deep/note.txt
  - name: a directory that is reached twice makes no loop
    args: -L twice -type f -printf .
    fixture: { twice/a: { link: "../one" }, twice/b: { link: "../one" } }
    needs: links
    stdout: ..
  - name: -delete reports a directory that is not empty
    args: one -maxdepth 0 -delete
    needs: unix
    stderr: "ccfind: one: Directory not empty\n"
    status: 1
  - name: a directive that means nothing
    args: none -printf '%q|'
    stderr: "ccfind: -printf: '%q' is not a known directive or escape, so it is printed unchanged\n"
    stdout: "%q|"
  - name: a program without a name is not found
    args: none -exec '' ; -o -print
    needs: unix
    stderr: "ccfind: '': No such file or directory\n"
    stdout: |
      none
  - name: paths from a list, of which the last needs no NUL
    args: -files0-from missing -files0-from - -type f
    stdin: "t\0-name\0one"
    fixture: { "-name": "" }
    stdout: |
      t/docs/deep/note.txt
      -name
      one/README.md
  - name: an empty list is not the current directory
    args: -files0-from none
  - name: an empty name in a list is reported and the rest go on
    args: -files0-from list
    fixture: { list: "none\0\0empty\0" }
    stderr: "ccfind: list: the -files0-from list contains an empty path\n"
    stdout: |
      none
      empty
    status: 1
  - name: a list of lines is explained
    args: -files0-from -
    needs: unix
    stdin: "none\n"
    stderr: "ccfind: 'none'$'\\n': No such file or directory (names in the list must be separated by NUL bytes; a newline or byte order mark counts as part of a name)\n"
    status: 1
  - name: -quit ends the list
    args: -files0-from - -print -quit
    stdin: "none\0missing\0"
    stdout: |
      none
  - name: a list that cannot be read
    args: -files0-from empty
    needs: unix
    stderr: "ccfind: empty: Is a directory\n"
    status: 1
  - name: a list cannot be used with operands
    args: one -files0-from none
    stderr: "ccfind: -files0-from: cannot be used with paths on the command line (see ccfind --help)\n"
    status: 1
  - name: the standard streams as files
    args: none -fprint0 /dev/stdout -print -fprintf /dev/stderr %f -fprint /dev/stderr
    stderr: "nonenone\n"
    stdout: "none\0none\n"
  - name: a failed write is reported, and the search goes on
    args: one -fprint /dev/full -print
    needs: linux
    stderr: "ccfind: /dev/full: No space left on device\n"
    stdout: |
      one
      one/README.md
    status: 1
  - name: a file that cannot be written ends the run
    args: one -print -fprint missing/out
    stderr: "ccfind: missing/out: No such file or directory\n"
    status: 1
  - name: a test can name the file that is written
    args: . -maxdepth 1 -fprint out -samefile out -print
    stdout: |
      ./out
  - name: -fprintf needs a format
    args: one -fprintf out
    stderr: "ccfind: -fprintf: needs two values (see ccfind --help)\n"
    status: 1
  - name: -follow holds for the whole search, but only for later references
    args: l none -samefile l -printf 'before %p\n' , -follow -samefile l -printf 'after %p\n'
    fixture: { l: { link: "none" } }
    needs: links
    stdout: |
      after l
      after none
  - name: dates are local
    args: t -type f -newermt '2021-12-31 18:59' ! -newermt 'Dec 31 2021 7pm'
    env: { TZ: EST5 }
    stdout: |
      t/docs/deep/note.txt
  - name: types of file systems
    args: /proc -maxdepth 0 -fstype nfs -o -fstype proc -printf %F
    needs: linux
    stdout: proc
  - name: a security context cannot be read
    args: none -printf [%Z]
    stderr: "ccfind: none: %Z is not supported, since Node.js cannot read SELinux security contexts\n"
    stdout: "[]"
    status: 1
  - name: -context is refused
    args: none -context x
    stderr: "ccfind: -context: not supported, since Node.js cannot read SELinux security contexts (see ccfind --help)\n"
    status: 1
  - name: a reserved directive
    args: none -printf %{
    stderr: "ccfind: -printf: '%{' is not a valid directive; write %% for a percent sign (see ccfind --help)\n"
    status: 1
  - name: words that change nothing
    args: -O3 -D nothing -P one -noleaf -daystart -d
    stderr: "ccfind: -D: there are no diagnostics to turn on\n"
    stdout: |
      one/README.md
      one
  - name: the level of -O must be attached
    args: -O 3 one
    stderr: "ccfind: -O: '' is not an optimisation level; use a number, as in -O2 (see ccfind --help)\n"
    status: 1
  - name: warnings on request
    args: none -warn -d -name a/b -maxdepth 1 -nowarn -mindepth 0
    stderr: |
      ccfind: -d: means the same as -depth, but only -depth is portable
      ccfind: -name: a file name never contains '/'; use -path to match the whole path
      ccfind: -maxdepth: applies to the whole search, not just to the tests after it
  - name: numbers are read as C reads them
    args: none -links ++0 -size -+1 -mtime +1e1 -mmin +-1
    stdout: |
      none
  - name: a number that is too large
    args: none -size -99999999999999999999
    stderr: "ccfind: -size: '-99999999999999999999' is not a size such as 10, +1M or -512c (see ccfind --help)\n"
    status: 1
  - name: an octal mode with an operator
    args: none -perm =644 -perm -+600
    needs: unix
    stdout: |
      none
  - name: the old +MODE is refused
    args: none -perm +644
    stderr: "ccfind: -perm: '+644' is not a mode such as 644, -u+x or /222 (see ccfind --help)\n"
    status: 1
  - name: each -regextype holds for the tests after it
    args: none -regextype awk -regex '\n[o\]]ne' -regextype posix-minimal-basic ! -regex 'no\+ne' -regextype ed -regex 'no\+ne'
    stdout: |
      none
  - name: an error quotes the pattern as it was typed
    args: none -regex '\(a'
    stderr: "ccfind: pattern '\\(a': a '(' has no matching ')'\n"
    status: 1
  - name: = leaves a directory its set-id bits
    args: dir file -maxdepth 0 -perm g+s,g=r
    needs: linux
    fixture: { dir/: { mode: "2040" }, file: { mode: "040" } }
    stdout: |
      dir
      file
  - name: the directories before a root
    args: / /// -maxdepth 0 -printf %h|%f\n
    needs: unix
    stdout: |
      |/
      //|/
  - name: a broken expression is named
    args: -regex a\(b
    stderr: "ccfind: pattern 'a\\(b': a '(' has no matching ')'\n"
    status: 1
