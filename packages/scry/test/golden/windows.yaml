needs: windows
fixture:
  src/é.ts: ""
cases:
  - name: a path with backslashes
    args: --fields=name,path src\é.ts
    stdout: |
      Name: é.ts
      Path: {{root}}/src/é.ts
  - name: the null device
    args: --fields=name,type NUL
    stdout: |
      Name: NUL
      Type: character-device
  - name: owners are unknown in a format
    args: -c '%u %g %U' src
    stdout: "? ? UNKNOWN\n"
  - name: the long block, in a zone that has no file
    args: -l src\é.ts
    env: { TZ: "America/New_York" }
    stdout: |
      Name: é.ts
      Path: {{root}}/src/é.ts
      Type: file
      Mode: -rw-rw-rw- (0666)
      User: unknown
      Group: unknown
      Bytes: 0
      Blocks: 0
      Inode: {{...}}
      Links: 1
      Created: {{...}}
      Modified: Mar 4, 2020 00:06 -05:00
      Accessed: {{...}}
      Changed: {{...}}
