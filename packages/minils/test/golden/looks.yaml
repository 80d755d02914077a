fixture:
  LICENSE: ""
  a b.MD: ""
  node_modules/: null
  plain: ""
  src/lib/b.ts: ""
  src/main.ts: { size: 26 }
cases:
  - name: icons are chosen by name, extension and type
    args: --icons=always
    stdout: "\uf24e LICENSE\n\uf48a a b.MD\n\ue5fa node_modules\n\uf016 plain\n\ue5ff src\n"
  - name: an operand's icon depends on its base name, and a link has its own icon
    needs: unix
    fixture: { link.ts: { link: src } }
    args: --icons=always -d ./node_modules/ link.ts
    stdout: "\ue5fa ./node_modules/\n\uf0c1 link.ts\n"
  - name: no icons in a pipe
    args: --icons src
    stdout: "lib\nmain.ts\n"
  - name: a grid allows for icons and quotes
    args: --icons=always -C -w30 -T0 --quoting-style=shell
    stdout: "\uf24e  LICENSE       \uf016  plain\n\uf48a 'a b.MD'       \ue5ff  src\n\ue5fa  node_modules\n"
  - name: columns line up after icons in a tree
    args: --icons=always --tree --columns=name,modified --time-style=+%Y src
    stdout: "\ue5ff src          2020\n├── \ue5ff lib      2020\n│   └── \ue628 b.ts 2020\n└── \ue628 main.ts  2020\n"
  - name: our own views colour the details, but not their padding
    needs: unix
    args: --color --header --columns=mode,size,name,modified --time-style=+%Y src/main.ts
    stdout: "\e[0m\e[4mMode\e[0m       \e[4mSize\e[0m \e[4mName\e[0m        \e[4mModified\e[0m\n\
      \e[2m-\e[0mr\e[31mw\e[0m\e[2m-\e[0mr\e[2m--\e[0mr\e[2m--\e[0m   \e[32m26\e[0m src/main.ts \e[36m2020\e[0m\n"
  - name: a tree's lines are dim, and an icon has the colour of its name
    args: --color --icons=always --tree src/lib
    stdout: "\e[0m\e[01;34m\ue5ff\e[0m \e[01;34msrc/lib\e[0m\n\e[2m└── \e[0m\ue628 b.ts\n"
  - name: plain -l colours only names
    args: --color -gG --time-style=+%Y src/main.ts
    stdout: "-rw-r--r-- 1 26 2020 src/main.ts\n"
  - name: only directories
    args: --only-dirs --tree --summary
    stdout: |
      .
      ├── node_modules
      └── src
          └── lib
      3 directories, 0 files
  - name: only directories among operands
    args: --only-dirs -d plain src
    stdout: "src\n"
  - name: a link is a directory only if it is followed
    needs: unix
    fixture: { l/to-file: { link: ../plain }, l/to-src: { link: ../src } }
    args: --only-dirs -L l
    stdout: "to-src\n"
  - name: a summary counts neither dots nor the operand that it lists
    args: --summary -a src plain
    stdout: "plain\n\nsrc:\n.\n..\nlib\nmain.ts\n1 directory, 2 files\n"
  - name: a summary in JSON
    args: --summary --jsonl src/lib
    stdout: |
      {"path":"src/lib/b.ts",{{...}}}
      {"summary":true,"directories":0,"files":1}
  - name: --summary is refused with --dired
    args: --summary --dired
    stderr: "minils: --dired: cannot be used with --summary (see minils --help)\n"
    status: 2
