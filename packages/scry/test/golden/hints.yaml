fixture:
  "%z": ""
cases:
  - name: BSD's -f FORMAT points to -c
    args: --legacy -f '%Sm %N' gone
    stderr: |
      scry: '%Sm %N': No such file or directory (to give a format, use -c FORMAT; the directives differ from BSD stat: the size is %s)
      scry: gone: No such file or directory
    status: 1
  - name: a format attached to -f points to -c
    args: -Lfsize=%z gone
    stderr: "scry: -f: takes no value; to give a format, use -c FORMAT; the directives differ from BSD stat: the size is %s (see scry --help)\n"
    status: 1
  - name: no hint for a format attached to -c, or for an existing file
    args: -fc%n %z
    stdout: "%z\n"
  - name: no hint for a name with a URL escape
    args: -f my%20file
    stderr: "scry: my%20file: No such file or directory\n"
    status: 1
  - name: no hint without -f
    args: "%N"
    stderr: "scry: %N: No such file or directory\n"
    status: 1
  - name: a list of lines given to -0
    args: "-0"
    stdin: "a\nb\n"
    needs: unix
    stderr: "scry: 'a'$'\\n''b'$'\\n': No such file or directory (names in the list must be separated by NUL bytes; a newline or byte order mark counts as part of a name)\n"
    status: 1
