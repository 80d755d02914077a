reference: find
needs: unix
fixture:
  t/sub/-file: ""
  a: ""
  b: ""
cases:
  - name: -execdir runs beside the file
    args: t t/sub// t/sub/-file // -maxdepth 0 -execdir sh -c 'echo "$(pwd -P)" "$1"' sh {} ;
    stdout: |
      {{root}} ./t
      {{root}}/t ./sub/
      {{root}}/t/sub ./-file
      / /
  - name: -execdir with + runs on leaving each directory, and separately for each operand
    args: t a b -depth -execdir echo {} + -print
    stdout: |
      t/sub/-file
      ./-file
      t/sub
      ./sub
      t
      ./t
      a
      ./a
      b
      ./b
  - name: a batch that is waiting runs after -quit
    args: t -type f -execdir echo {} + -quit
    stdout: |
      ./-file
  - name: a failed batch of -execdir fails the run
    args: a -execdir false {} +
    status: 1
  - name: a program with a path is found from the directory
    args: t -name run -execdir {} {} ;
    fixture: { t/sub/run: { text: "#!/bin/sh\necho ran $1\n", mode: "755" } }
    stdout: |
      ran ./run
  - name: -execdir enters a directory whose name is not UTF-8
    args: bad -type f -execdir cat {} ; -execdir cat {} +
    needs: linux
    fixture: { "bad/«ff»/«fe»": "inside\n" }
    stdout: |
      inside
      inside
  - name: a command that is given a name that is not UTF-8 still reads standard input
    args: bad -type f -exec cat - {} ;
    needs: linux
    stdin: "typed\n"
    fixture: { "bad/«fe» $(x)": "inside\n" }
    stdout: |
      typed
      inside
  - name: -execdir refuses a relative directory in PATH
    args: a -execdir echo ;
    env: { PATH: "/usr/bin:bin" }
    stderr: "ccfind: -execdir: the PATH variable contains the relative directory 'bin', which is unsafe: a program in a searched directory could run instead of your command; remove that entry from PATH\n"
    status: 1
  - name: -okdir refuses an empty entry in PATH
    args: a -okdir echo ;
    env: { PATH: "/usr/bin:" }
    stderr: "ccfind: -okdir: the PATH variable contains an empty entry, which is unsafe: a program in a searched directory could run instead of your command; remove that entry from PATH\n"
    status: 1
  - name: a batch takes one {}
    args: a -execdir echo {} {} +
    stderr: "ccfind: -execdir: a command that ends in '+' must contain '{}' only once, as a separate argument just before the '+' (see ccfind --help)\n"
    status: 1
  - name: only a line that starts with y is a yes
    args: a b a b a -ok echo ran {} ; -o -print
    stdin: "Yes\n y\n\ny"
    stderr: "< echo ... a > ? < echo ... b > ? < echo ... a > ? < echo ... b > ? < echo ... a > ? "
    stdout: |
      ran a
      b
      a
      ran b
      a
  - name: the command of -okdir cannot read the answers
    args: t -type f -okdir sh -c 'cat; echo "$1"' sh {} ;
    stdin: "y\nmore\n"
    stderr: "< sh ... t/sub/-file > ? "
    stdout: |
      ./-file
  - name: -ok makes no batches
    args: a -ok echo {} +
    stderr: "ccfind: -ok: needs a command that ends in ';' (see ccfind --help)\n"
    status: 1
  - name: -ok cannot share standard input with a list
    args: -ok echo ; -files0-from -
    stderr: "ccfind: -: -files0-from cannot read standard input, because -ok and -okdir read your answers from there\n"
    status: 1
  - name: -ok works when the list is in a file
    args: -files0-from list -ok echo {} ;
    fixture: { list: "a\0" }
    stdin: "y\n"
    stderr: "< echo ... a > ? "
    stdout: |
      a
  - name: -ignore_readdir_race ignores a file that has vanished
    args: t -ignore_readdir_race -type f -exec rm {} ; ( -delete -print , -size 0 )
    stdout: |
      t/sub/-file
  - name: -noignore_readdir_race reports a file that has vanished
    args: t -ignore_readdir_race -noignore_readdir_race -type f -exec rm {} ; -print -delete
    stderr: "ccfind: t/sub/-file: No such file or directory\n"
    status: 1
    stdout: |
      t/sub/-file
  - name: -ignore_readdir_race still reports a missing operand
    args: missing -ignore_readdir_race
    stderr: "ccfind: missing: No such file or directory\n"
    status: 1
