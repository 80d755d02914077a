needs: windows
fixture:
  src/a.ts: "todo\n"
  src/lib/b.ts: "todo\n"
cases:
  - name: --exclude-dir takes the last part of an operand
    args: -rl --exclude-dir=lib todo src\lib
    status: 1
  - name: the value of --exclude-dir may end in a backslash
    args: -rl --exclude-dir=lib\ todo src\
    stdout: |
      src\a.ts
  - name: --include takes the last part of an operand
    args: -l --include=b.* todo src\a.ts src\lib\b.ts
    stdout: |
      src\lib\b.ts
  - name: either separator matches either in --exclude
    args: -l --exclude=lib\* --exclude=src/a.ts todo src\a.ts src/lib/b.ts
    status: 1
  - name: NUL holds no patterns
    args: -c -v -f NUL src\a.ts
    stdout: "1\n"
  - name: a file named nul is searched when -r finds it
    args: -r stray
    fixture: { nul: "stray\n" }
    stdout: "./nul:stray\n"
  - name: a directory named nul is searched when -r finds it
    args: -r stray
    fixture: { nul/f: "stray\n" }
    stdout: "./nul/f:stray\n"
