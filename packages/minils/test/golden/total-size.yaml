fixture:
  site/docs/big: { size: 5000 }
  site/docs/again: { hardLink: big }
  site/empty/: null
  site/readme: { size: 100 }
  site/src/.hidden: { size: 20 }
  site/src/a: { size: 6 }
  site/src/lib/b: { size: 2 }
  site/src/lib/third: { hardLink: ../../docs/big }
cases:
  - name: a tree, in which each sum has a hard-linked file once, and unlisted files too
    args: --total-size --tree -S site
    stdout: |
      5128 site
      5028 ├── src
      5002 │   ├── lib
      5000 │   │   ├── third
         2 │   │   └── b
         6 │   └── a
      5000 ├── docs
      5000 │   ├── again
      5000 │   └── big
       100 ├── readme
         0 └── empty
  - name: names get their sizes
    args: --total-size -hS site
    stdout: |
      5.0K src
      4.9K docs
       100 readme
         0 empty
  - name: -S alone sorts by total size, but prints only names
    args: --total-size -Sr site
    stdout: "empty\nreadme\ndocs\nsrc\n"
  - name: operands are summed with or without a trailing slash
    args: --total-size -d site/src// site/docs/. site/readme
    stdout: |
      5000 site/docs/.
       100 site/readme
      5028 site/src//
  - name: the parent is not summed
    args: --total-size -a --columns=size,name site/src
    stdout: |
      5028 .
         ? ..
        20 .hidden
         6 a
      5002 lib
  - name: JSON keeps size, and adds totalSize
    args: --total-size --jsonl -d site/readme site/src
    stdout: |
      {"path":"site/readme","name":"readme","type":"file","size":100,{{...}},"totalSize":100}
      {"path":"site/src",{{...}},"totalSize":5028}
  - name: a link counts as itself
    needs: unix
    fixture: { links/to-site: { link: ../site } }
    args: --total-size --tree links
    stdout: "7 links\n7 └── to-site\n"
  - name: with -L a link is listed as its directory, but is still no part of the sum above it
    needs: unix
    fixture: { links/lib: { link: ../site/src/lib } }
    args: --total-size --tree -L links
    stdout: |2
        15 links
      5002 └── lib
         2     ├── b
      5000     └── third
  - name: what cannot be read is reported once, and fails the run
    needs: unix
    unprivileged: true
    fixture: { part/a: "123", part/closed/: { mode: "000" }, part/dark/: { mode: "444" }, part/dark/f: "1" }
    args: --total-size --tree part
    stdout: |
      3 part
      3 ├── a
      0 ├── closed
      0 └── dark
      ?     └── f
    stderr: |
      minils: part/closed: Permission denied
      minils: part/dark/f: Permission denied
    status: 1
