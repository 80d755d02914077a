fixture:
  app/top.test.ts: ""
  app/src/a.ts: ""
  app/src/lib/b.js: ""
  app/src/lib/c.test.ts: ""
  app/vendor/src/lib/d.md: ""
cases:
  - name: a directory is excluded by its path below the operand
    args: -rl --total=never --exclude-dir=src/lib app
    stdout: "0 app/src/a.ts\n0 app/top.test.ts\n0 app/vendor/src/lib/d.md\n"
  - name: a directory is excluded by its printed path
    args: -rl --total=never --exclude-dir=./app/src/ --exclude-dir=app/vendor/** ./app
    stdout: "0 ./app/top.test.ts\n"
  - name: a directory is excluded by its absolute path
    args: -rl --total=never --exclude-dir={{root}}/app/src app
    stdout: "0 app/top.test.ts\n0 app/vendor/src/lib/d.md\n"
  - name: two stars match any number of directories
    args: -rl --total=never --include=**/*.test.ts app
    stdout: "0 app/src/lib/c.test.ts\n0 app/top.test.ts\n"
  - name: one star stays within a name
    args: -rl --total=never --include=src/*.ts app
    stdout: "0 app/src/a.ts\n"
  - name: a trailing slash or two stars exclude all files below a directory
    args: -rl --total=never --exclude=lib/ --exclude=src/** app
    stdout: "0 app/top.test.ts\n"
  - name: a directory above the operand excludes nothing
    args: -rl --total=never --exclude=app/ --exclude=**/app/** app/vendor
    stdout: "0 app/vendor/src/lib/d.md\n"
  - name: braces
    args: -rl --total=never --include=*.{js,md} --exclude-dir={vendor,out}
    stdout: "0 app/src/lib/b.js\n"
  - name: braces that are part of a name
    args: -rl --total=never --include={a,b}
    fixture: { "{a,b}": "" }
    stdout: "0 {a,b}\n"
  - name: --exclude-from accepts a BOM, CRLF, blank lines and trailing blanks
    args: -rl --total=never --exclude-from=list app
    fixture: { list: "\ufeff*.ts \r\n\r\nvendor/**\t\r\n" }
    stdout: "0 app/src/lib/b.js\n"
  - name: --exclude-from takes no abbreviation
    args: --exclude-f=list
    stderr: "ccwc: unknown flag '--exclude-f' (see ccwc --help)\n"
    status: 1
