needs: windows
fixture:
  in: "a\na\n"
cases:
  - name: output to NUL leaves no file
    args: in Nul
    remaining: [in]
  - name: nor does output to /dev/null
    args: in /dev/null
    remaining: [in]
