fixture:
  main.ts: { size: 1263, modified: "2023-09-12T15:13:00Z" }
  notes/a b: "1"
  notes/.hidden: "22"
  notes/sub/deep/z: "333"
cases:
  - name: the default fields
    args: main.ts
    needs: access-times
    env: { TZ: "America/New_York" }
    stdout: |
      Name: main.ts
      Path: {{root}}/main.ts
      Type: file
      User: {{...}}
      Bytes: 1263
      Created: {{...}}
      Modified: Sep 12, 2023 11:13 -04:00
      Accessed: Sep 12, 2023 11:13 -04:00
  - name: -l adds more fields
    args: -lh main.ts
    needs: access-times
    stdout: |
      Name: main.ts
      Path: {{root}}/main.ts
      Type: file
      Mode: -rw-r--r-- (0644)
      User: {{...}}
      Group: {{...}}
      Bytes: 1.3K
      Blocks: {{...}}
      Inode: {{...}}
      Links: 1
      Created: {{...}}
      Modified: Sep 12, 2023 15:13 +00:00
      Accessed: Sep 12, 2023 15:13 +00:00
      Changed: {{...}}
  - name: each time has the offset then in force
    args: --fields=modified before after
    env: { TZ: "America/New_York" }
    fixture: { before: { text: "x", modified: "2023-11-05T05:59:00Z" }, after: { text: "x", modified: "2023-11-05T06:00:00Z" } }
    stdout: |
      Modified: Nov 5, 2023 01:59 -04:00

      Modified: Nov 5, 2023 01:00 -05:00
  - name: fields are picked and ordered
    args: --fields=size,name main.ts
    stdout: |
      Bytes: 1263
      Name: main.ts
  - name: labels can be coloured
    args: --color --fields=name main.ts
    stdout: "\e[1;36mName:\e[0m main.ts\n"
  - name: a link is described itself
    args: --fields=type,target good bad
    needs: links
    fixture: { good: { link: "main.ts" }, bad: { link: "gone" } }
    stdout: |
      Type: symlink
      Target: main.ts

      Type: symlink
      Target: gone (broken)
  - name: -L follows a link
    args: -L --fields=type,target,bytes good
    needs: links
    fixture: { good: { link: "main.ts" } }
    stdout: |
      Type: file
      Bytes: 1263
  - name: the path goes through a link before it goes up
    args: --fields=path jump/../.hidden
    needs: unix
    fixture: { jump: { link: "notes/sub" } }
    stdout: "Path: {{root}}/notes/.hidden\n"
  - name: a field is one line whatever the name holds
    args: "--fields=name 'a\nb\e'"
    needs: unix
    fixture: { "a\nb\e": "" }
    stdout: "Name: 'a'$'\\n''b'$'\\033'\n"
  - name: paths can be piped
    args: --fields=name
    stdin: "main.ts\nnotes/a b\n"
    stdout: |
      Name: main.ts

      Name: a b
  - name: a piped list may have a BOM, CRLF, blank lines and no last newline
    args: --fields=name
    stdin: "\ufeffmain.ts\r\n\r\n  \r\nnotes/a b"
    stdout: |
      Name: main.ts

      Name: a b
  - name: a piped list may be UTF-16
    args: --fields=name
    stdin: "«ff»«fe»m\0a\0i\0n\0.\0t\0s\0\r\0\n\0n\0o\0t\0e\0s\0/\0a\0 \0b\0\r\0\n\0"
    stdout: |
      Name: main.ts

      Name: a b
  - name: -0 reads NUL-terminated paths
    args: -0 --fields=name
    stdin: "main.ts\0notes/a b\0"
    stdout: |
      Name: main.ts

      Name: a b
  - name: NUL without -0 is explained
    stdin: "main.ts\0"
    stderr: "scry: -: the list of paths contains NUL bytes; use -0 for a NUL-separated list, or save a UTF-16 list with a byte order mark\n"
    status: 1
  - name: -C says where piped names are
    args: -C notes --fields=path
    stdin: "a b\n"
    stdout: "Path: {{root}}/notes/a b\n"
  - name: -C is mentioned once
    stdin: "x\ny\n"
    stderr: |
      scry: x: No such file or directory (if the piped names are relative to another directory, add -C DIR)
      scry: y: No such file or directory
    status: 1
  - name: -C needs a directory that is there
    args: -C missing x
    stderr: "scry: missing: No such file or directory\n"
    status: 1
  - name: -r goes one level down, and describes a file as it is
    args: -r -c %n notes main.ts
    stdout: |
      notes/.hidden
      notes/a b
      notes/sub
      main.ts
  - name: --depth goes further
    args: --depth 2 -c %n notes
    stdout: |
      notes/.hidden
      notes/a b
      notes/sub
      notes/sub/deep
  - name: -R goes all the way, from piped paths too
    args: -R -c %n
    stdin: "notes/sub\n"
    stdout: |
      notes/sub/deep
      notes/sub/deep/z
  - name: -RL does not loop
    args: -RL -c %n loop
    needs: links
    fixture: { "loop/up": { link: "." } }
    stdout: "loop/up\n"
    stderr: "scry: loop/up: leads back to a directory that contains it\n"
    status: 1
  - name: globs are expanded
    args: --fields=name *.ts notes/a*
    stdout: |
      Name: main.ts

      Name: a b
  - name: a bad path is reported and the rest go on
    args: --fields=name missing main.ts
    stdout: "Name: main.ts\n"
    stderr: "scry: missing: No such file or directory\n"
    status: 1
  - name: JSON has the fields of minils
    args: --jsonl main.ts
    stdout: "{\"path\":\"main.ts\",\"name\":\"main.ts\",\"type\":\"file\",\"size\":1263,\"mode\":{{...}},\"modified\":\"2023-09-12T15:13:00.000000000Z\",{{...}},\"target\":null}\n"
  - name: JSON can be cut down to some fields
    args: --json --fields=name,bytes main.ts
    stdout: |
      [
      {"name":"main.ts","size":1263}
      ]
  - name: JSON and a format exclude each other
    args: --json -c %n main.ts
    stderr: "scry: --json: cannot be used with -c, --printf or -t (see scry --help)\n"
    status: 1
  - name: the file system block
    args: -f /proc
    needs: linux
    stdout: |
      Path: /proc
      Type: proc
      Mount point: /proc
      Size: 0
      Used: 0
      Free: 0
      Inodes: 0 (0 free)
  - name: the file system as JSON
    args: -f --jsonl /proc
    needs: linux
    stdout: "{\"path\":\"/proc\",\"type\":\"proc\",\"mountPoint\":\"/proc\",\"size\":0,\"used\":0,\"free\":0,\"blockSize\":{{...}},\"inodes\":0,\"freeInodes\":0}\n"
  - name: file system fields that Node does not report are question marks
    args: -f -c '%i %l' .
    stdout: "? ?\n"
  - name: the layout of GNU stat
    args: --legacy main.ts
    needs: access-times
    stdout: "  File: main.ts\n  Size: 1263      \tBlocks: {{...}} IO Block: {{...}} regular file\nDevice: {{...}},{{...}}\tInode: {{...}} Links: 1\nAccess: (0644/-rw-r--r--)  Uid: ({{...}})   Gid: ({{...}})\nAccess: 2023-09-12 15:13:00.000000000 +0000\nModify: 2023-09-12 15:13:00.000000000 +0000\nChange: {{...}}\n Birth: {{...}}\n"
  - name: an absurd width is refused
    args: -c %999999999s main.ts
    stderr: "scry: a width or precision of 999999999 in the format exceeds the limit of 1000000 (see scry --help)\n"
    status: 1
  - name: lines can end in CR alone, unless a name really does
    args: --fields=bytes
    needs: unix
    fixture: { "Icon\r": "12345" }
    stdin: "Icon\r\nmain.ts\rnotes/a b\r"
    stdout: "Bytes: 5\n\nBytes: 1263\n\nBytes: 1\n"
  - name: a code page and stray spaces are named as the cause
    stdin: "caf«e9»\nmain.ts \n"
    stderr: |
      scry: 'caf'$'\351': No such file or directory (the name is not valid UTF-8; if the list of paths is in another encoding, convert it with cccat --encoding=NAME)
      scry: 'main.ts ': No such file or directory (leading and trailing spaces count as part of the name)
    status: 1
  - name: a pipe gets UTF-8 names as they are in the C locale too
    args: --fields=name é
    env: { LC_ALL: C }
    fixture: { é: "" }
    stdout: "Name: é\n"
  - name: the number of threads can be limited
    args: --jobs=2 --debug --fields=name a
    fixture: { a: "" }
    stdout: "Name: a\n"
  - name: zero threads are refused
    args: --jobs=0 .
    stderr: "scry: --jobs: '0' is not a whole number from 1 up (see scry --help)\n"
    status: 1
