cases:
  - name: -h changes nothing in a pipe
    args: -h 2 2015
    stdout: |2
         February 2015      
      Su Mo Tu We Th Fr Sa  
       1  2  3  4  5  6  7  
       8  9 10 11 12 13 14  
      15 16 17 18 19 20 21  
      22 23 24 25 26 27 28  
                            
                            
  - name: -d takes a year and a month, where cal would guess
    args: -d 2020
    stderr: "cccal: '2020' is not a month such as 2024-03 (see cccal --help)\n"
    status: 64
