fixture:
  src/a: { size: 2000 }
  src/lib/b: { size: 2 }
  src/lib/again: { hardLink: ../a }
cases:
  - name: a directory's bytes are the total of the files below it
    args: --total-size -h --fields=name,bytes src
    stdout: "Name: src\nBytes: 2.0K\n"
  - name: the size in a format is the total, at every level
    args: --total-size -R -c '%s %n' src
    stdout: "2000 src/a\n2002 src/lib\n2000 src/lib/again\n2 src/lib/b\n"
  - name: in JSON totalSize comes with size
    args: --total-size --jsonl --fields=name,totalSize
    stdin: "src\nsrc/a\n"
    stdout: |
      {"name":"src","size":{{...}},"totalSize":2002}
      {"name":"a","size":2000,"totalSize":2000}
  - name: what cannot be read is reported once, and fails the run
    needs: unix
    unprivileged: true
    fixture: { part/in/a: "123", part/in/closed/: { mode: "000" } }
    args: --total-size -R -c '%s %n' part
    stdout: "3 part/in\n3 part/in/a\n0 part/in/closed\n"
    stderr: "scry: part/in/closed: Permission denied\n"
    status: 1
  - name: --total-size cannot be used with -f
    args: --total-size -f src
    stderr: "scry: --total-size: cannot be used with -f (see scry --help)\n"
    status: 1
