needs: windows
fixture:
  src/lib/a b#é.ts: ""
cases:
  - name: the name in JSON is the last part
    args: -d --jsonl src\lib
    stdout: |
      {"path":"src\\lib","name":"lib",{{...}}"user":null,"group":null,"uid":null,"gid":null,{{...}}
  - name: a completed directory name gets no second separator
    args: -R src\
    stdout: |
      src\:
      lib

      src\lib:
      a b#é.ts
  - name: a hyperlink is a file URL
    args: --hyperlink src\lib
    stdout: "\e]8;;file:///{{...}}/src/lib/a%20b%23%c3%a9.ts\e{{...}}a b#é.ts\e]8;;\e{{...}}\n"
  - name: a directory is not coloured as open to all
    args: --color src
    stdout: "\e[0m\e[01;34mlib\e[0m\n"
  - name: names are quoted as on Unix
    args: --quoting-style=shell-escape odd
    fixture: { "odd/a b": "", "odd/it's": "", "odd/é": "" }
    stdout: |
      'a b'
      "it's"
      é
