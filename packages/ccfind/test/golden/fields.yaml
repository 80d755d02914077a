# Each stat field in this fixture has a different value, so a test fails if ccfind reads the wrong field.
needs: linux
fixture:
  a: { text: "12345", mode: "640", modified: "2001-01-01T01:01:01Z", accessed: "2002-02-02T02:02:02Z" }
  b: { size: 3000, modified: "2011-01-01T01:01:01Z", accessed: "2000-02-02T02:02:02Z" }
stats:
  a: { ctime: "2013-03-03T03:03:03Z", birthtime: "1994-04-04T04:04:04Z", ino: 71, nlink: 2, blocks: 9, blksize: 8192, uid: 0, gid: 54321, dev: 2051, rdev: 1290 }
  b: { ctime: "2003-03-03T03:03:03Z", birthtime: "2004-04-04T04:04:04Z", ino: 1072, nlink: 1, blocks: 24, blksize: 512, uid: 54322, gid: 0, dev: 2051 }
cases:
  - name: sizes and numbers
    args: a -printf '%b %k %S %n %i %D %U %G %u %g %%\n'
    stdout: "9 5 921.6 2 71 2051 0 54321 root 54321 %\n"
  - name: times
    args: a -printf '%a\n%c\n%AY %BY %CY %TY\n'
    stdout: |
      Sat Feb  2 02:02:02.0000000000 2002
      Sun Mar  3 03:03:03.0000000000 2013
      2002 1994 2013 2001
  - name: owners
    args: a b -user root -printf '%p -user root\n' , -group root -printf '%p -group root\n' , -nouser -printf '%p -nouser\n' , -nogroup -printf '%p -nogroup\n' , -uid +5 -printf '%p -uid +5\n' , -gid 54321 -printf '%p -gid 54321\n' , -user 54322 -printf '%p -user 54322\n'
    stdout: |
      a -user root
      a -nogroup
      a -gid 54321
      b -group root
      b -nouser
      b -uid +5
      b -user 54322
  - name: links and inodes
    args: a b -links 2 -printf '%p -links 2\n' , -links -2 -printf '%p -links -2\n' , -inum 1072 -printf '%p -inum 1072\n'
    stdout: |
      a -links 2
      b -links -2
      b -inum 1072
  - name: each time is compared with the modification time of FILE
    args: a b -anewer a -printf '%p -anewer a\n' , -cnewer b -printf '%p -cnewer b\n' , -newer a -printf '%p -newer a\n'
    stdout: |
      a -anewer a
      a -cnewer b
      b -newer a
  - name: each age test uses its own timestamp
    args: a b -atime -1 -printf '%p -atime -1\n' , -amin -1 -printf '%p -amin -1\n' , -ctime -1 -printf '%p -ctime -1\n' , -cmin -1 -printf '%p -cmin -1\n' , -mtime -1 -printf '%p -mtime -1\n'
    stats: { a: { ctime: "2200-01-01" }, b: { ctime: "2000-01-01", atime: "2200-01-01" } }
    stdout: |
      a -ctime -1
      a -cmin -1
      b -atime -1
      b -amin -1
  - name: -xdev lists a mount point, but does not enter it
    args: top -xdev
    fixture: { top/mount/file: "" }
    stats: { mount: { dev: 1234567 } }
    stdout: |
      top
      top/mount
  - name: -mount lists a mount point, but does not enter it
    args: top -mount
    fixture: { top/mount/file: "" }
    stats: { mount: { dev: 1234567 } }
    stdout: |
      top
      top/mount
  - name: -ls widens its columns as it goes
    args: a b c a -ls
    fixture: { c: { modified: "2200-01-01T00:00:00Z" } }
    stats:
      a: { ino: 71, nlink: 2, blocks: 9, uid: 0, gid: 0 }
      b: { ino: 12345678901, nlink: 1000, blocks: 24, uid: 54322, gid: 54321, size: 123456789 }
      c: { ino: 5, blocks: 0, uid: 0, gid: 0, mode: 8630, rdev: 1290 }
    stdout: |2
             71      5 -rw-r-----   2 root     root            5 Jan  1  2001 a
      12345678901     12 -rw-r--r-- 1000 54322    54321    123456789 Jan  1  2011 b
                5      0 crw-rw-rw-    1 root      root       5,  10 Jan  1  2200 c
               71      5 -rw-r-----    2 root      root             5 Jan  1  2001 a
  - name: -fls escapes names in every locale
    args: odd -mindepth 1 -fls /dev/stdout
    fixture: { "odd/é \"\\a\a\v\n«ff»": { link: "x y" } }
    stdout: |
      {{...}} Mar  4  2020 odd/\303\251\ \"\\a\007\013\n\377 -> x\ y
  - name: each time of a file against each of another
    args: a b -neweraa b -printf 'aa ' , -neweraB b -printf 'aB ' , -newerac b -printf 'ac ' , -neweram a -printf 'am ' , -newerBa a -printf 'Ba ' , -newerBB a -printf 'BB ' , -newerBc b -printf 'Bc ' , -newerBm b -printf 'Bm ' , -newerca a -printf 'ca ' , -newercB b -printf 'cB ' , -newercc b -printf 'cc ' , -newercm b -printf 'cm ' , -newerma a -printf 'ma ' , -newermB a -printf 'mB ' , -newermc a -printf 'mc ' , -newermm a -printf 'mm ' , -print
    stdout: |
      aa am ca cB cc cm mB a
      Ba BB Bc ca ma mB mm b
  - name: each time against a date
    args: a b -newerat 2001-01-01 -printf 'a ' , -newerBt 2001-01-01 -printf 'B ' , -newerct 2005-01-01 -printf 'c ' , -newermt 2005-01-01 -printf 'm ' , -print
    stdout: |
      a c a
      B m b
  - name: an unknown birth time is never newer, and gets a warning
    args: a b -newerBt 1960-01-01
    stats: { a: { birthtime: "1970-01-01" }, b: { birthtime: "1980-01-01" } }
    stdout: "b\n"
    stderr: "ccfind: a: its birth time is unknown\n"
  - name: a reference file with an unknown birth time is an error
    args: b -newermB a
    stats: { a: { birthtime: "1970-01-01" } }
    stderr: "ccfind: a: its birth time is unknown\n"
    status: 1
  - name: -used rounds up, and is false of a file not read since it changed
    args: a b -used 2 -printf '%p 2\n' , -used -2 -printf '%p -2\n' , -used +1 -printf '%p +1\n' , -used 1 -printf '%p 1\n'
    stats: { a: { ctime: "2002-02-01" }, b: { ctime: "2000-02-03" } }
    stdout: "a 2\na -2\na +1\n"
  - name: -samefile needs the device to agree too
    args: a b c -samefile a
    fixture: { c: "" }
    stats: { a: { ino: 7, dev: 1 }, b: { ino: 7, dev: 2 }, c: { ino: 7, dev: 1 } }
    stdout: "a\nc\n"
  - name: a device that is not among the mounts uses the mount that contains it
    args: /proc/version -printf %F
    stats: { version: { dev: 1234567 } }
    stdout: proc
  - name: sparseness is printed as C's %g
    args: a b -printf '%S %.2S %#S|'
    stats: { a: { blocks: 9 }, b: { blocks: 1, size: 1000000000 } }
    stdout: 921.6 9.2e+02 921.600|5.12e-07 5.1e-07 5.12000e-07|
  - name: -ls counts blocks of 512 bytes for POSIX
    args: a -ls
    env: { POSIXLY_CORRECT: "1" }
    stdout: "       71      9 -rw-r-----   2 root     54321           5 Jan  1  2001 a\n"
