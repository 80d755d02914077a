reference: comm
fixture:
  left: "apple\nfig\nkiwi\npear\n"
  right: "banana\nfig\npear\nplum"
  unsorted: "fig\nbanana\nzebra\n"
cases:
  - name: three columns
    args: left right
    stdout: |
      apple
      	banana
      		fig
      kiwi
      		pear
      	plum
  - name: -1 omits the first column
    args: -1 left right
    stdout: |
      banana
      	fig
      	pear
      plum
  - name: only what is shared
    args: -12 left right
    stdout: |
      fig
      pear
  - name: totals and another delimiter
    args: "--total --output-delimiter=:: left right"
    stdout: |
      apple
      ::banana
      ::::fig
      kiwi
      ::::pear
      ::plum
      2::2::2::total
  - name: standard input, ended by NUL
    args: -z - left
    stdin: "a\0b\0"
    stdout: "a\0\tapple\nfig\nkiwi\npear\n\0b\0"
  - name: disorder is reported, and the run goes on
    args: left unsorted
    stderr: "cccomm: unsorted: line 2 is not in sorted order\n"
    stdout: |
      apple
      		fig
      	banana
      kiwi
      pear
      	zebra
    status: 1
  - name: --check-order stops at an unsorted line
    args: --check-order left unsorted
    stderr: "cccomm: unsorted: line 2 is not in sorted order\n"
    stdout: |
      apple
      		fig
    status: 1
  - name: --nocheck-order ignores unsorted lines
    args: --nocheck-order left unsorted
    stdout: |
      apple
      		fig
      	banana
      kiwi
      pear
      	zebra
  - name: equal files need no order
    args: unsorted unsorted
    stdout: |
      		fig
      		banana
      		zebra
  - name: two files are needed
    args: left
    stderr: "cccomm: needs two files, not 1 (see cccomm --help)\n"
    status: 1
  - name: a missing file
    args: left missing
    stderr: "cccomm: missing: No such file or directory\n"
    status: 1
  - name: standard input as both files is read alternately, and fails
    args: "- -"
    stdin: "a\nb\nc\nc\n"
    stderr: "cccomm: -: Bad file descriptor (standard input cannot be both files)\n"
    stdout: |
      a
      	b
      		c
    status: 1
  - name: an empty delimiter is NUL
    args: --output-delimiter= x y
    fixture: { x: "a\n", y: "b\n" }
    stdout: "a\n\0b\n"
