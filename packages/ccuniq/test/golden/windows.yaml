needs: windows
fixture:
  in: "a\na\n"
cases:
  - name: output to NUL leaves no file
    args: in Nul
    remaining: [in]
  - name: output to /dev/null leaves no file
    args: in /dev/null
    remaining: [in]
