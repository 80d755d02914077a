fixture:
  left: "Apple\nfig\nÉclair\n"
  right: "apple\nKiwi\néclair\n"
cases:
  - name: -i ignores case, beyond ASCII too
    args: -i left right
    stdout: "\t\tApple\nfig\n\tKiwi\n\t\tÉclair\n"
  - name: UTF-16 gets a notice
    args: -123 --nocheck-order - right
    stdin: "«ff»«fe»a\0\n\0"
    stderr: "cccomm: -: looks like UTF-16, but is read as bytes; pipe it through cccat --encoding=auto\n"
