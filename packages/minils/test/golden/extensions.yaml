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
  .gitignore: "*.bin\ndeep/\n"
cases:
  - name: a tree
    args: --tree docs empty
    stdout: |
      docs
      ├── deep
      │   └── note.txt
      └── guide.md
      empty
  - name: a tree follows depth, order and filters
    args: --tree --depth 1 -r -I *.* -B
    stdout: |
      .
      ├── empty
      ├── docs
      └── Zebra
  - name: a tree omits . and .., and its columns line up throughout
    args: --tree -a --columns=modified,name --time-style=long-iso docs
    stdout: |
      2020-03-04 05:06 docs
      2020-03-04 05:06 ├── deep
      2020-03-04 05:06 │   └── note.txt
      2020-03-04 05:06 └── guide.md
  - name: depth limits -R
    args: -R --depth=1 docs
    stdout: |
      docs:
      deep
      guide.md
  - name: columns are picked and ordered, under titles
    args: --header --columns=name,size,raw-mode,octal,modified k.bin README.md
    stdout: |
      Name      Size Raw-mode Octal Modified
      README.md    6    33188  0644 Mar  4  2020
      k.bin     1025    33188  0644 Nov  3  2019
  - name: an unknown column is refused
    args: --columns=name,colour
    stderr: "minils: --columns: 'colour' is not one of mode, octal, raw-mode, links, user, group, size, blocks, inode, created, modified, accessed, changed, git, name (see minils --help)\n"
    status: 2
  - name: --list is -l
    args: --list -go README.md
    stdout: "-rw-r--r-- 1 6 Mar  4  2020 README.md\n"
  - name: git-ignore needs no repository
    args: -R --git-ignore -I [A-Za-c]*
    stdout: |
      .:
      docs
      empty

      ./docs:
      guide.md

      ./empty:
  - name: globs are expanded
    args: "**/*.md"
    stdout: |
      README.md
      docs/guide.md
  - name: other locales ignore case and punctuation
    args: -A words
    env: { LANG: "en_US.UTF-8" }
    fixture: { "words/Beta": "", "words/.bashrc": "", "words/ab": "", "words/a-b": "", "words/Éclair": "", "words/zoo": "", "words/_build": "" }
    stdout: |
      a-b
      ab
      .bashrc
      Beta
      _build
      Éclair
      zoo
  - name: JSON has the whole record
    args: --json README.md
    needs: access-times
    stdout: |
      [
      {"path":"README.md","name":"README.md","type":"file","size":6,"mode":"-rw-r--r--","octal":"0644","rawMode":33188,"user":{{...}},"group":{{...}},"uid":{{...}},"gid":{{...}},"links":1,"blocks":{{...}},"inode":"{{...}}","device":"{{...}}","created":{{...}},"modified":"2020-03-04T05:06:07.000000000Z","accessed":"2020-03-04T05:06:07.000000000Z","changed":"{{...}}Z","target":null}
      ]
  - name: JSON lines recurse with -R
    args: -R --jsonl docs
    stdout: |
      {"path":"docs/deep","name":"deep","type":"directory",{{...}}
      {"path":"docs/guide.md","name":"guide.md","type":"file",{{...}}
      {"path":"docs/deep/note.txt","name":"note.txt","type":"file",{{...}}
  - name: an empty directory is an empty array
    args: --json empty
    stdout: "[]\n"
  - name: -f puts the dots first
    args: -f one
    fixture: { "one/file": "" }
    stdout: |
      .
      ..
      file
  - name: -Z is refused
    args: -Z
    stderr: "minils: -Z: not supported, since Node.js cannot read SELinux security contexts (see minils --help)\n"
    status: 2
  - name: --dired is for GNU's long format only
    args: --dired --tree
    stderr: "minils: --dired: cannot be used with --zero, --columns, --header, --tree, --json or --jsonl (see minils --help)\n"
    status: 2
  - name: tree's -L N gets a hint, and only N does
    args: --tree -aL 2 one 3
    fixture: { "one/file": "" }
    stdout: "one\n└── file\n"
    stderr: |
      minils: 2: No such file or directory (to limit the depth as 'tree -L N' does, use --depth N)
      minils: 3: No such file or directory
    status: 2
  - name: tree's -LN is refused with a hint
    args: --tree -L10
    stderr: "minils: -L: takes no value; to limit the depth as 'tree -L N' does, use --depth N (see minils --help)\n"
    status: 2
  - name: --tree -L1 gets a hint, although it is valid as two flags
    args: --tree -L1 one
    fixture: { "one/file": "" }
    stdout: "one\n└── file\n"
    stderr: "minils: -L1: is read as the two flags -L and -1; to limit the depth as 'tree -L N' does, use --depth N\n"
  - name: no hint for -L N if the file N exists, or for -L1 without --tree
    args: -L1 -L 2
    fixture: { "2": "" }
    stdout: "2\n"
  - name: readable sizes have a decimal point in every locale
    args: -h --columns=size,name big
    env: { LC_ALL: de_DE.UTF-8 }
    fixture: { big: { size: 1234567 } }
    stdout: "1.2M big\n"
  - name: grouped sizes line up where the separator is not ASCII
    args: --columns=size,name sizes
    env: { LC_ALL: fr_FR.UTF-8, BLOCK_SIZE: "'1" }
    fixture: { sizes/a: { size: 1234567 }, sizes/b: { size: 1500 }, sizes/c: "x" }
    stdout: "1\u202f234\u202f567 a\n    1\u202f500 b\n        1 c\n"
  - name: --git adds nothing outside a repository
    args: --git docs
    stdout: |
      deep
      guide.md
  - name: a tree's only column lines up across directories, though it is not the name
    args: --tree --total-size --columns=size top
    fixture: { top/a/large: { size: 123456 }, top/b/small: "x" }
    stdout: "123457\n123456\n123456\n     1\n     1\n"
  - name: a tree goes on past a directory that it cannot read, and past a loop
    args: --tree -L top README.md
    fixture: { top/a/up: { link: ".." }, top/shut/: { mode: "000" }, top/z/file: "" }
    needs: unix
    unprivileged: true
    stderr: "minils: top/a/up: leads back to a directory that contains it\nminils: top/shut: Permission denied\n"
    status: 2
    stdout: |
      README.md
      top
      ├── a
      │   └── up
      ├── shut
      └── z
          └── file
  - name: a name before other columns is padded
    args: --header --columns=name,size Zebra k.bin
    stdout: |
      Name  Size
      Zebra    1
      k.bin 1025
  - name: a broken link leads to where its target would be
    args: --hyperlink lost
    fixture: { lost: { link: "docs/../docs/gone" } }
    needs: unix
    stdout: "\u001b]8;;file://{{...}}/docs/gone\u001b\\lost\u001b]8;;\u001b\\\n"
  - name: a name is padded by its width, not its bytes
    args: --columns=name,size Zebra 日本
    fixture: { 日本: "" }
    stdout: |
      Zebra 1
      日本  0
  - name: a limit on threads changes no listing
    args: --jobs=2 --debug -R docs
    stdout: "docs:\ndeep\nguide.md\n\ndocs/deep:\nnote.txt\n"
  - name: a tree distinguishes an operand from the same path below another operand
    args: --tree --depth=1 docs docs/deep
    stdout: |
      docs
      ├── deep
      └── guide.md
      docs/deep
      └── note.txt
