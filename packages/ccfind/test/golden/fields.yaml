# Every field has a value of its own, so that taking one for another shows.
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
  - name: ages go by the time that is named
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
