reference: uniq
fixture:
  dups: "a\na\nA\nb\nb\nb\nc\na"
  fields: "1 x\n2 x\n3 y\n4  y\n5\u2003y\n"
  chars: "éa\nèa\nèb\n"
cases:
  - name: merges neighbours
    args: dups
    stdout: |
      a
      A
      b
      c
      a
  - name: counts
    args: -c dups
    stdout: |2
            2 a
            1 A
            3 b
            1 c
            1 a
  - name: repeated lines
    args: -d dups
    stdout: |
      a
      b
  - name: unique lines
    args: -u dups
    stdout: |
      A
      c
      a
  - name: every copy
    args: -D dups
    stdout: |
      a
      a
      b
      b
      b
  - name: every copy but the last
    args: -Du dups
    stdout: |
      a
      b
      b
  - name: copies in groups
    args: --all-repeated=separate dups
    stdout: |
      a
      a

      b
      b
      b
  - name: all lines in groups
    args: --group=both dups
    stdout: |+
      
      a
      a

      A

      b
      b
      b

      c

      a

  - name: ignores case
    args: -ci dups
    stdout: |2
            3 a
            3 b
            1 c
            1 a
  - name: skips fields
    args: -f1 fields
    stdout: "1 x\n3 y\n4  y\n5\u2003y\n"
  - name: skips characters, not bytes
    args: -s1 chars
    stdout: |
      éa
      èb
  - name: compares some characters
    args: -w1 chars
    stdout: |
      éa
      èa
  - name: the C locale counts bytes
    args: -w1 chars
    env: { LC_ALL: "C" }
    stdout: |
      éa
  - name: the old -N and +N
    args: -1 +1 fields
    stdout: "1 x\n3 y\n4  y\n5\u2003y\n"
  - name: lines can end in NUL
    args: -zc
    stdin: "a\nb\0a\nb\0"
    stdout: "      2 a\nb\0"
  - name: -D and -c exclude each other
    args: -Dc dups
    stderr: "ccuniq: -D: cannot be used with -c (see ccuniq --help)\n"
    status: 1
  - name: a missing file
    args: missing
    stderr: "ccuniq: missing: No such file or directory\n"
    status: 1
  - name: -i folds the first and last letters, and not their neighbours
    args: -i
    stdin: "AZ\naz\n@\n`\n[\n{\n"
    stdout: |
      AZ
      @
      `
      [
      {
