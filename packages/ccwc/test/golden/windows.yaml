needs: windows
fixture:
  src/REPORT.TXT: "a\n"
  src/É.md: "b\n"
cases:
  - name: globs ignore case
    args: --total=never -c S*\*.txt src/é*
    stdout: |
      2 src/REPORT.TXT
      2 src/É.md
  - name: a glob after a drive
    args: -c {{root}}\src\*.txt
    stdout: "2 {{root}}/src/REPORT.TXT\n"
  - name: a glob after a long-path prefix
    args: -c \\?\{{root}}\src\*.md
    stdout: "2 //?/{{root}}/src/É.md\n"
  - name: the null device has several names
    args: --total=never -c NUL nul Nul /dev/null
    stdout: |2
            0 NUL
            0 nul
            0 Nul
            0 /dev/null
  - name: a glob that finds a file named nul reads that
    args: -c n*
    fixture: { nul: "abc" }
    stdout: "3 ./nul\n"
