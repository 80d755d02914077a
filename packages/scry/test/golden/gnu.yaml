reference: stat
ourArgs: --legacy
fixture:
  main.ts: { size: 1263, modified: "2023-09-12T15:13:00Z" }
  notes/a b: "1"
  notes/.hidden: "22"
  notes/sub/deep/z: "333"
  empty: ""
  half: { text: "x", modified: "2022-01-01T00:00:00.5Z", mode: "4755" }
cases:
  - name: type and mode
    args: -c '%F|%a|%#a|%A|%f|%h' main.ts empty half
    needs: unix
    stdout: |
      regular file|644|0644|-rw-r--r--|81a4|1
      regular empty file|644|0644|-rw-r--r--|81a4|1
      regular file|4755|04755|-rwsr-xr-x|89ed|1
  - name: flags, widths and precisions
    args: -c %10s|%-10s|%010s|%.6s|%.3n|%-9n|%#x.| main.ts
    needs: access-times
    stdout: |2
            1263|1263      |0000001263|001263|mai|main.ts  |2023-09-12 15:13:00.000000000 +0000.|
  - name: seconds with decimals
    args: -c %Y|%.Y|%.3Y|%18.2Y|%-15.1X|%12.Y| half
    needs: access-times
    stdout: |
      1640995200|1640995200.500000000|1640995200.500|     1640995200.50|1640995200.5   |1640995200.500000000        |
  - name: times in a zone with an odd offset
    args: -c %y main.ts
    env: { TZ: "Asia/Kathmandu" }
    stdout: |
      2023-09-12 20:58:00.000000000 +0545
  - name: a quoted name and target
    args: -c %N link
    needs: unix
    fixture: &link { link: { link: "notes/a b" } }
    stdout: |
      'link' -> 'notes/a b'
  - name: quoting follows the environment
    args: -c %N link
    needs: unix
    fixture: *link
    env: { QUOTING_STYLE: "c" }
    stdout: |
      "link" -> "notes/a b"
  - name: -L follows a link
    args: -Lc '%F %s' link
    needs: links
    fixture: *link
    stdout: |
      regular file 1
  - name: printf reads escapes and adds no newline
    args: --printf=%n\t\101\x42\\ main.ts empty
    stdout: main.ts	AB\empty	AB\
  - name: -c does not interpret escapes
    args: -c %n\t main.ts
    stdout: |
      main.ts\t
  - name: an unknown directive is a question mark
    args: -c '100%% %q %' main.ts
    stdout: |
      100% ? %
  - name: a bad directive stops the run
    args: -c a%5% main.ts
    stderr: "scry: '%5%' is not a valid format directive; write %% for a percent sign (see scry --help)\n"
    stdout: a
    status: 1
  - name: a device has its numbers
    args: -c '%F %t %T %Hr %Lr %m' /dev/null
    needs: linux
    stdout: |
      character special file 1 3 1 3 /dev
  - name: a file system has its type
    args: -f -c '%n %T %t %b' /proc
    needs: linux
    stdout: |
      /proc proc 9fa0 0
  - name: a missing file
    args: missing
    stderr: "scry: missing: No such file or directory\n"
    status: 1
