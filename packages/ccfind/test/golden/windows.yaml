needs: windows
fixture:
  keepers/keep/c.bak: ""
  keepers/d.bak: ""
  src/lib/b.ts: ""
cases:
  - name: backslashes in -path protect from -delete
    args: keepers -name *.bak -not -path keepers\keep\* -delete
    remaining: &spared [keepers, keepers/keep, keepers/keep/c.bak, src, src/lib, src/lib/b.ts]
  - name: slashes in -path protect from -delete, below an operand with backslashes
    args: .\keepers\ -name *.bak -not -path ./keepers/keep/* -delete
    remaining: *spared
  - name: doubled backslashes in -ipath protect from -delete
    args: keepers -name *.bak -not -ipath *\\KEEP\\* -delete
    remaining: *spared
  - name: backslashes in -regex protect from -delete
    args: keepers -name *.bak -not -regex keepers\\keep\\[^\]* -delete
    remaining: *spared
  - name: an expression with slashes sees every separator
    args: src\lib -regex src/[^/]*
    stdout: |
      src\lib
  - name: escaped brackets are still brackets
    args: app -path app/\[id\]/*
    fixture: { "app/[id]/page": "", app/i/page: "" }
    stdout: |
      app/[id]/page
  - name: the parts of a path with backslashes
    args: src\lib src\lib\ -printf %p|%f|%h|%P\n
    stdout: |
      src\lib|lib|src|
      src\lib/b.ts|b.ts|src\lib|b.ts
      src\lib\|lib\|src|
      src\lib\b.ts|b.ts|src\lib|b.ts
  - name: -name takes the last part, and heeds case
    args: src\lib\ -name lib -o -name B.ts
    stdout: |
      src\lib\
  - name: the name in JSON is the last part of the path
    args: src\lib\b.ts --jsonl
    stdout: |
      {"path":"src\\lib\\b.ts","name":"b.ts",{{...}}
  - name: ignore rules apply below an operand with backslashes
    args: --git-ignore .\keepers\ keepers\*\*.bak -type f
    fixture: { .gitignore: "keepers/keep/*.bak\n" }
    stdout: |
      .\keepers\d.bak
  - name: a long-path prefix is walked, with any name
    args: \\?\{{root}}\é -type f -printf %P\n
    fixture: { é/sub/ü: "" }
    stdout: |
      sub/ü
  - name: -delete removes what is read-only, and a file named nul
    args: keepers -delete
    fixture: { keepers/locked: { mode: "444" }, keepers/shut/: { mode: "555" }, keepers/nul: "x" }
    remaining: [src, src/lib, src/lib/b.ts]
  - name: -delete removes a junction, not what is behind it
    args: junk -delete
    needs: junctions
    fixture: { junk/door: { junction: ../keepers } }
    remaining: [keepers, keepers/d.bak, keepers/keep, keepers/keep/c.bak, src, src/lib, src/lib/b.ts]
  - name: a test of owners is refused
    args: . -nouser -delete
    stderr: "ccfind: -nouser: not supported on Windows, where file owners are not available (see ccfind --help)\n"
    status: 1
  - name: owners print as unknown
    args: src -maxdepth 0 -printf %u%g%U%G
    stdout: "????"
  - name: -executable uses the file extension
    args: bin -executable
    fixture: { bin/a.txt: "", bin/run.CMD: "" }
    stdout: |
      bin
      bin/run.CMD
  - name: -ls knows no owners
    args: src\lib\b.ts -ls
    stdout: |
      {{...}} ?        ?               0 Mar  4  2020 src\\lib\\b.ts
  - name: -fstype is refused
    args: src -fstype ntfs
    stderr: "ccfind: -fstype: not available on this system; it needs Linux's /proc to look up file system types (see ccfind --help)\n"
    status: 1
  - name: -fprint takes the null device, and /dev/stdout
    args: src -prune -fprint NUL -fprintf /dev/stdout %F
    stdout: unknown
    remaining: [keepers, keepers/d.bak, keepers/keep, keepers/keep/c.bak, src, src/lib, src/lib/b.ts]
  - name: -okdir asks, and runs in the directory
    args: keepers -name *.bak -okdir cmd /c del {} ;
    stdin: "y\r\nn\r\n"
    stderr: "< cmd ... keepers/d.bak > ? < cmd ... keepers/keep/c.bak > ? "
    remaining: *spared
  - name: -execdir refuses a directory in PATH that has no drive
    args: src -execdir cmd ;
    env: { PATH: "C:\\Windows;;\\bin" }
    stderr: "ccfind: -execdir: the PATH variable contains the relative directory '\\bin', which is unsafe: a program in a searched directory could run instead of your command; remove that entry from PATH\n"
    status: 1
  - name: -execdir does not let the directory supply cmd.exe
    args: run.cmd -execdir {} ;
    fixture: { run.cmd: "@echo ran\r\n" }
    env: { COMSPEC: cmd.exe }
    stderr: "ccfind: ./run.cmd: cannot run a batch file unless the COMSPEC variable is set to the full path of cmd.exe\n"
