fixture:
  jar/pets: "A cat.\n%\nA dog,\non two lines.\n%\n%\n"
  jar/pets.dat: "cat\0"
  jar/image: "cat\0"
  jar/off/rude: "A rude cat.\n"
  windows: "\ufeffA CAT.\r\n%\r\nA bird.\r\n"
  single: "Only this.\n"
  empty: "%\n"
cases:
  - name: an entry is printed without its separator
    args: single
    stdout: "Only this.\n"
  - name: -m prints every match, skipping indexes, binary files and subdirectories
    args: -m . jar
    stdout: |
      A cat.
      %
      A dog,
      on two lines.
      %
  - name: -i ignores case, and a BOM and CRLF make no difference
    args: -im ^a.cat jar windows
    stdout: |
      A cat.
      %
      A CAT.
      %
  - name: a link to a file that was already read is skipped
    args: -m cat jar
    needs: links
    fixture: { "jar/pets.u8": { link: "pets" } }
    stdout: |
      A cat.
      %
  - name: no match is status 1
    args: -m fish jar
    status: 1
  - name: FORTUNE_PATH is the default
    args: -m dog
    env: { FORTUNE_PATH: "jar" }
    stdout: |
      A dog,
      on two lines.
      %
  - name: a source name is looked up in FORTUNE_PATH
    args: -m cat pets
    env: { FORTUNE_PATH: "jar" }
    stdout: |
      A cat.
      %
  - name: an entry that is not UTF-8 gets a warning
    args: "-"
    stdin: "caf«e9»\n"
    stdout: "caf«e9»\n"
    stderr: "ccfortune: -: an entry is not valid UTF-8; specify the file's encoding with --encoding\n"
  - name: --encoding decodes a legacy encoding
    args: --encoding=latin1 -
    stdin: "caf«e9»\n"
    stdout: "café\n"
  - name: no entries is an error
    args: empty
    stderr: "ccfortune: the fortune files contain no entries\n"
    status: 1
  - name: a missing source is an error
    args: missing
    stderr: "ccfortune: missing: No such file or directory\n"
    status: 1
  - name: a binary source is an error
    args: jar/pets.dat
    stderr: "ccfortune: jar/pets.dat: not a fortune file: it contains NUL bytes; if it is UTF-16, use --encoding=utf-16le or --encoding=utf-16be\n"
    status: 1
  - name: lines may end in CR
    args: -m . -
    stdin: "one\rtwo\r%\rthree\r%\r"
    stdout: "one\ntwo\n%\nthree\n%\n"
  - name: a seed means the same entry in every release
    args: --seed 7 -
    stdin: "1\n%\n2\n%\n3\n%\n4\n%\n5\n"
    stdout: "5\n"
  - name: an index is skipped even if it looks like text
    args: -m . texts
    fixture: { texts/a: "kept\n", texts/a.dat: "index\n" }
    stdout: |
      kept
      %
