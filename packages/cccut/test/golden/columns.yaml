fixture:
  people.csv: "id,name,city\n1,Ann,Oslo\n"
  swapped.csv: "Members\n\nCity;ID;Name\nRome;2;Bo, Jr\n"
  wider.csv: "id,name,city,age\n3,Cy,Bern,40\n"
cases:
  - name: columns come in the order asked, as often as asked
    args: --csv --columns=city,id --columns=city people.csv
    stdout: "city,id,city\nOslo,1,Oslo\n"
  - name: several files make one table
    args: --csv --columns=name,id people.csv swapped.csv wider.csv
    stdout: "name,id\nAnn,1\n\"Bo, Jr\",2\nCy,3\n"
  - name: the complement keeps the first file's order, and refuses a file with other columns
    args: --csv --columns=id --complement people.csv wider.csv swapped.csv
    stdout: "name,city\nAnn,Oslo\n\"Bo, Jr\",Rome\n"
    stderr: "cccut: wider.csv: with --complement, every file must have the same remaining columns; this file has 'name', 'city', 'age', but earlier files have 'name', 'city'\n"
    status: 1
  - name: a file without the column is reported, and the next file supplies the header
    args: --csv --columns=age people.csv wider.csv
    stdout: "age\n40\n"
    stderr: "cccut: people.csv: no column 'age'; the columns are 'id', 'name', 'city'\n"
    status: 1
  - name: -d, -O and -s apply
    args: "--csv --columns=b,a -d: -O| -s"
    stdin: "a:b\n\n1:x|y\nEnd\n"
    stdout: "b|a\n\"x|y\"|1\n"
  - name: a BOM goes with the first column, and rows end as the header does
    args: --csv --columns=b,a
    stdin: "\ufeffsep=;\r\nTitle\na;b\r\n1;2\r\n"
    stdout: "\ufeffb;a\r\n2;1\r\n"
  - name: UTF-16 is decoded first
    args: --csv --columns=É
    stdin: "«ff»«fe»a\0\t\0«e9»\0\n\0x\0\t\0y\0\n\0"
    stdout: "é\ny\n"
  - name: a code page is decoded before names are matched
    args: --csv --columns=größe --encoding=cp1252
    stdin: "id;Gr«f6»«df»e\n1;2\n"
    stdout: "Größe\n2\n"
  - name: --columns needs --csv
    args: --columns=id people.csv
    stderr: "cccut: --columns: needs --csv (see cccut --help)\n"
    status: 1
  - name: --columns cannot be combined with -f
    args: --csv --columns=id -f1 people.csv
    stderr: "cccut: --columns: cannot be used with -b, -c, -f or -F (see cccut --help)\n"
    status: 1
  - name: a stray comma is refused
    args: --csv --columns=id, people.csv
    stderr: "cccut: --columns: 'id,' is not a valid list: a column name is empty; check for an extra comma (see cccut --help)\n"
    status: 1
  - name: CSV is not split at blanks
    args: --csv -F1 people.csv
    stderr: "cccut: --csv: cannot be used with -w or -F (see cccut --help)\n"
    status: 1
