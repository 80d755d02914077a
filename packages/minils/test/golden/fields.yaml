# Every stat field in the fixture has a different value, so a test fails if minils prints the wrong field.
needs: linux
fixture:
  a: { text: "12345", mode: "640", modified: "2001-01-01T01:01:01Z", accessed: "2002-02-02T02:02:02Z" }
  b: { size: 3000, modified: "2011-01-01T01:01:01Z", accessed: "2000-02-02T02:02:02Z" }
stats:
  a: { ctime: "2013-03-03T03:03:03Z", birthtime: "1994-04-04T04:04:04Z", ino: 71, nlink: 2, blocks: 9, blksize: 8192, uid: 0, gid: 54321, dev: 2051, rdev: 1290 }
  b: { ctime: "2003-03-03T03:03:03Z", birthtime: "2004-04-04T04:04:04Z", ino: 1072, nlink: 1, blocks: 24, blksize: 512, uid: 54322, gid: 0, dev: 2051 }
cases:
  - name: owners by name, or else by number
    args: -l a b
    stdout: |
      -rw-r----- 2 root  54321    5 Jan  1  2001 a
      -rw-r--r-- 1 54322 root  3000 Jan  1  2011 b
  - name: numeric owners
    args: -n a b
    stdout: |
      -rw-r----- 2     0 54321    5 Jan  1  2001 a
      -rw-r--r-- 1 54322     0 3000 Jan  1  2011 b
  - name: the author in the place of the group
    args: -lG --author a
    stdout: "-rw-r----- 2 root root 5 Jan  1  2001 a\n"
  - name: inode numbers and disk usage, rounded up
    args: -is
    stdout: |
      total 17
        71  5 a
      1072 12 b
  - name: -k overrules the environment
    args: -sk a b
    env: { BLOCKSIZE: "512" }
    stdout: |2
       5 a
      12 b
  - name: without -k, BLOCKSIZE sets the unit
    args: -s a b
    env: { BLOCKSIZE: "512" }
    stdout: |2
       9 a
      24 b
  - name: -c shows the change time
    args: -goc a b
    stdout: |
      -rw-r----- 2    5 Mar  3  2013 a
      -rw-r--r-- 1 3000 Mar  3  2003 b
  - name: -c sorts by the change time
    args: -cr
    stdout: |
      b
      a
  - name: the birth time
    args: -got --time=birth
    stdout: |
      total 17
      -rw-r--r-- 1 3000 Apr  4  2004 b
      -rw-r----- 2    5 Apr  4  1994 a
  - name: every column
    args: --columns=raw-mode,links,blocks,inode,created,modified,accessed,changed,name --time-style=+%Y
    stdout: |
      33184 2  5   71 1994 2001 2002 2013 a
      33188 1 12 1072 2004 2011 2000 2003 b
  - name: a record has every field, whichever the columns
    args: --jsonl -I b
    stdout: "{\"path\":\"a\",{{...}},\"inode\":\"71\",\"device\":\"2051\",\"created\":\"1994-{{...}}\",\"modified\":\"2001-{{...}}\",\"accessed\":\"2002-{{...}}\",\"changed\":\"2013-{{...}}\",\"target\":null}\n"
  - name: devices show their numbers
    args: --columns=mode,size,name a b
    stats: { a: { mode: 24992, rdev: 1290 }, b: { mode: 8612, rdev: 456 } }
    stdout: |
      brw-r----- 5,  10 a
      crw-r--r-- 1, 200 b
