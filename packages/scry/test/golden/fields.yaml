# Every stat field below has a different value, so a test fails if scry prints the wrong field.
needs: linux
fixture:
  a: { text: "12345", mode: "640", modified: "2001-01-01T01:01:01Z", accessed: "2002-02-02T02:02:02Z" }
  b: { size: 3000, modified: "2011-01-01T01:01:01Z", accessed: "2000-02-02T02:02:02Z" }
stats:
  a: { ctime: "2013-03-03T03:03:03Z", birthtime: "1994-04-04T04:04:04Z", ino: 71, nlink: 2, blocks: 9, blksize: 8192, uid: 0, gid: 54321, dev: 2051, rdev: 1290 }
  b: { ctime: "2003-03-03T03:03:03Z", birthtime: "2004-04-04T04:04:04Z", ino: 1072, nlink: 1, blocks: 24, blksize: 512, uid: 54322, gid: 0, dev: 2051 }
  statfs: { type: 61267, bsize: 1024, frsize: 1024, blocks: 1000, bfree: 300, bavail: 250, files: 90, ffree: 40 }
cases:
  - name: sizes and links
    args: -c '%s %b %B %o %h %i' a
    stdout: "5 9 512 8192 2 71\n"
  - name: owners
    args: -c '%u %U %g %G' a b
    stdout: |
      0 root 54321 UNKNOWN
      54322 UNKNOWN 0 root
  - name: devices
    args: -c '%d %D %Hd %Ld|%r %R %Hr %Lr %t %T' a
    stdout: "2051 803 8 3|1290 50a 5 10 5 a\n"
  - name: times
    args: --printf=%w\n%x\n%y\n%z\n a
    stdout: |
      1994-04-04 04:04:04.000000000 +0000
      2002-02-02 02:02:02.000000000 +0000
      2001-01-01 01:01:01.000000000 +0000
      2013-03-03 03:03:03.000000000 +0000
  - name: times in seconds
    args: -c '%W %X %Y %Z' a
    stdout: "765432244 1012615322 978310861 1362279783\n"
  - name: a birth time that is not kept
    args: -c '%w %W' a
    stats: { a: { birthtime: "1970-01-01T00:00:00Z" } }
    stdout: "- 0\n"
  - name: the default output shows a missing birth time as unknown
    args: --fields=created a
    stats: { a: { birthtime: "1970-01-01T00:00:00Z" } }
    stdout: "Created: unknown\n"
  - name: a security context cannot be read
    args: -c %C a
    stderr: "scry: a: %C is not supported, since Node.js cannot read SELinux security contexts\n"
    status: 1
    stdout: "?\n"
  - name: the terse line
    args: -t --cached=never a
    stdout: "a 5 9 81a0 0 54321 803 71 2 5 a 1012615322 978310861 1362279783 765432244 8192\n"
  - name: GNU's layout
    args: --legacy a
    stdout: "  File: a\n  Size: 5         \tBlocks: 9          IO Block: 8192   regular file\nDevice: 8,3\tInode: 71          Links: 2\nAccess: (0640/-rw-r-----)  Uid: (    0/    root)   Gid: (54321/ UNKNOWN)\nAccess: 2002-02-02 02:02:02.000000000 +0000\nModify: 2001-01-01 01:01:01.000000000 +0000\nChange: 2013-03-03 03:03:03.000000000 +0000\n Birth: 1994-04-04 04:04:04.000000000 +0000\n"
  - name: the long block
    args: -l a
    stdout: |
      Name: a
      Path: {{root}}/a
      Type: file
      Mode: -rw-r----- (0640)
      User: root
      Group: 54321
      Bytes: 5
      Blocks: 9
      Inode: 71
      Links: 2
      Created: Apr 4, 1994 04:04 +00:00
      Modified: Jan 1, 2001 01:01 +00:00
      Accessed: Feb 2, 2002 02:02 +00:00
      Changed: Mar 3, 2013 03:03 +00:00
  - name: the JSON record
    args: --jsonl a
    stdout: "{\"path\":\"a\",\"name\":\"a\",\"type\":\"file\",\"size\":5,\"mode\":\"-rw-r-----\",\"octal\":\"0640\",\"rawMode\":33184,\"user\":\"root\",\"group\":null,\"uid\":0,\"gid\":54321,\"links\":2,\"blocks\":9,\"inode\":\"71\",\"device\":\"2051\",\"created\":\"1994-04-04T04:04:04.000000000Z\",\"modified\":\"2001-01-01T01:01:01.000000000Z\",\"accessed\":\"2002-02-02T02:02:02.000000000Z\",\"changed\":\"2013-03-03T03:03:03.000000000Z\",\"target\":null}\n"
  - name: a file system's numbers
    args: -f -c '%s %S %b %f %a %c %d %t %T' a
    stdout: "1024 1024 1000 300 250 90 40 ef53 ext2/ext3\n"
  - name: a file system's terse line
    args: -ft a
    stdout: "a ? ? ef53 1024 1024 1000 300 250 90 40\n"
  - name: what is reserved is neither used nor free
    args: -f a
    stdout: |
      Path: a
      Type: {{...}}
      Mount point: {{...}}
      Size: 1024000
      Used: 716800
      Free: 256000
      Inodes: 90 (40 free)
  - name: reserved space is neither used nor free in JSON
    args: -f --jsonl a
    stdout: "{\"path\":\"a\",\"type\":{{...}},\"size\":1024000,\"used\":716800,\"free\":256000,\"blockSize\":1024,\"inodes\":90,\"freeInodes\":40}\n"
  - name: a minor number past 255
    args: -c '%Hr %Lr' a
    stats: { a: { rdev: 286327664 } }
    stdout: "259 70000\n"
  - name: GNU's layout for a device has its numbers
    args: --legacy a
    stats: { a: { mode: 24992, rdev: 1290 } }
    stdout: |2
        File: a
        Size: {{...}} block special file
      Device: {{...}} Links: 1     Device type: 5,10
      Access: (0640/brw-r-----){{...}}
      Access: {{...}}
      Modify: {{...}}
      Change: {{...}}
       Birth: {{...}}
  - name: a device's terse line has the same fields as any file's
    args: -t a
    stats: { a: { mode: 24992, rdev: 1290 } }
    stdout: "a 5 {{...}} 61a0 {{...}} 5 a {{...}}\n"
  - name: blocks are counted in fragments
    args: -f -c '%s %S' a
    stats: { statfs: { bsize: 1048576, frsize: 4096 } }
    stdout: "1048576 4096\n"
  - name: space is computed from the fragment size
    args: -f --jsonl a
    stats: { statfs: { bsize: 1048576, frsize: 4096, blocks: 10, bfree: 4, bavail: 3 } }
    stdout: |
      {{...}}"size":40960,"used":24576,"free":12288,"blockSize":1048576,{{...}}
  - name: a Node without the fragment size says so if the block size is large
    args: -f -c '%S %S' a
    needs: linux
    stats: { statfs: { bsize: 1048576, frsize: 0 } }
    stdout: "1048576 1048576\n"
    stderr: "scry: a: the sizes shown may be too large, since this version of Node.js does not report the file system's fragment size (assuming 1048576 bytes); use Node.js 24.21 or 26 for exact sizes\n"
