fixture:
  "%z": ""
cases:
  - name: BSD's -f FORMAT points to -c
    args: --legacy -f '%Sm %N' gone
    stderr: |
      scry: '%Sm %N': No such file or directory (a format, which BSD's stat takes after -f, goes after -c, and has other letters: %s is the size)
      scry: gone: No such file or directory
    status: 1
  - name: so does a format that is attached
    args: -Lfsize=%z gone
    stderr: "scry: -f: takes no value; a format, which BSD's stat takes after -f, goes after -c, and has other letters: %s is the size (see scry --help)\n"
    status: 1
  - name: but not one that is attached to -c, or a file of that name
    args: -fc%n %z
    stdout: "%z\n"
  - name: nor a name from a URL
    args: -f my%20file
    stderr: "scry: my%20file: No such file or directory\n"
    status: 1
  - name: nor any name without -f
    args: "%N"
    stderr: "scry: %N: No such file or directory\n"
    status: 1
  - name: a list of lines given to -0
    args: "-0"
    stdin: "a\nb\n"
    needs: unix
    stderr: "scry: 'a'$'\\n''b'$'\\n': No such file or directory (in the list, only a NUL ends a name, and every other byte is part of it)\n"
    status: 1
