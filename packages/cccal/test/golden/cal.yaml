reference: cal
cases:
  - name: a leap February
    args: 2 2020
    stdout: |2+
         February 2020      
      Su Mo Tu We Th Fr Sa  
                         1  
       2  3  4  5  6  7  8  
       9 10 11 12 13 14 15  
      16 17 18 19 20 21 22  
      23 24 25 26 27 28 29  
                            
  - name: 1900 is not a leap year
    args: 2 1900
    stdout: |2+
         February 1900      
      Su Mo Tu We Th Fr Sa  
                   1  2  3  
       4  5  6  7  8  9 10  
      11 12 13 14 15 16 17  
      18 19 20 21 22 23 24  
      25 26 27 28           
                            
  - name: 1700 is a leap year in the Julian calendar
    args: 2 1700
    stdout: |2+
         February 1700      
      Su Mo Tu We Th Fr Sa  
                   1  2  3  
       4  5  6  7  8  9 10  
      11 12 13 14 15 16 17  
      18 19 20 21 22 23 24  
      25 26 27 28 29        
                            
  - name: September 1752, given by name, skips 11 days
    args: sep 1752
    stdout: |2+
         September 1752     
      Su Mo Tu We Th Fr Sa  
             1  2 14 15 16  
      17 18 19 20 21 22 23  
      24 25 26 27 28 29 30  
                            
                            
                            
  - name: days of the year
    args: -j 9 1752
    stdout: |2+
            September 1752         
       Su  Mo  Tu  We  Th  Fr  Sa  
              245 246 247 248 249  
      250 251 252 253 254 255 256  
      257 258 259 260 261 262 263  
                                   
                                   
                                   
  - name: the first month
    args: 1 1
    stdout: |2
           January 1        
      Su Mo Tu We Th Fr Sa  
                         1  
       2  3  4  5  6  7  8  
       9 10 11 12 13 14 15  
      16 17 18 19 20 21 22  
      23 24 25 26 27 28 29  
      30 31                 
  - name: a month by flag
    args: -m apr 2020
    stdout: |2+
           April 2020       
      Su Mo Tu We Th Fr Sa  
                1  2  3  4  
       5  6  7  8  9 10 11  
      12 13 14 15 16 17 18  
      19 20 21 22 23 24 25  
      26 27 28 29 30        
                            
  - name: three months across a new year
    args: -3 1 2020
    stdout: |2+
         December 2019          January 2020         February 2020      
      Su Mo Tu We Th Fr Sa  Su Mo Tu We Th Fr Sa  Su Mo Tu We Th Fr Sa  
       1  2  3  4  5  6  7            1  2  3  4                     1  
       8  9 10 11 12 13 14   5  6  7  8  9 10 11   2  3  4  5  6  7  8  
      15 16 17 18 19 20 21  12 13 14 15 16 17 18   9 10 11 12 13 14 15  
      22 23 24 25 26 27 28  19 20 21 22 23 24 25  16 17 18 19 20 21 22  
      29 30 31              26 27 28 29 30 31     23 24 25 26 27 28 29  
                                                                        
  - name: months before and after
    args: -B1 -A2 6 2020
    stdout: |2
            May 2020             June 2020             July 2020        
      Su Mo Tu We Th Fr Sa  Su Mo Tu We Th Fr Sa  Su Mo Tu We Th Fr Sa  
                      1  2      1  2  3  4  5  6            1  2  3  4  
       3  4  5  6  7  8  9   7  8  9 10 11 12 13   5  6  7  8  9 10 11  
      10 11 12 13 14 15 16  14 15 16 17 18 19 20  12 13 14 15 16 17 18  
      17 18 19 20 21 22 23  21 22 23 24 25 26 27  19 20 21 22 23 24 25  
      24 25 26 27 28 29 30  28 29 30              26 27 28 29 30 31     
      31                                                                

          August 2020       
      Su Mo Tu We Th Fr Sa  
                         1  
       2  3  4  5  6  7  8  
       9 10 11 12 13 14 15  
      16 17 18 19 20 21 22  
      23 24 25 26 27 28 29  
      30 31                 
  - name: a year
    args: "2020"
    stdout: |2+
                                  2020
            January               February               March          
      Su Mo Tu We Th Fr Sa  Su Mo Tu We Th Fr Sa  Su Mo Tu We Th Fr Sa  
                1  2  3  4                     1   1  2  3  4  5  6  7  
       5  6  7  8  9 10 11   2  3  4  5  6  7  8   8  9 10 11 12 13 14  
      12 13 14 15 16 17 18   9 10 11 12 13 14 15  15 16 17 18 19 20 21  
      19 20 21 22 23 24 25  16 17 18 19 20 21 22  22 23 24 25 26 27 28  
      26 27 28 29 30 31     23 24 25 26 27 28 29  29 30 31              
                                                                        

             April                  May                   June          
      Su Mo Tu We Th Fr Sa  Su Mo Tu We Th Fr Sa  Su Mo Tu We Th Fr Sa  
                1  2  3  4                  1  2      1  2  3  4  5  6  
       5  6  7  8  9 10 11   3  4  5  6  7  8  9   7  8  9 10 11 12 13  
      12 13 14 15 16 17 18  10 11 12 13 14 15 16  14 15 16 17 18 19 20  
      19 20 21 22 23 24 25  17 18 19 20 21 22 23  21 22 23 24 25 26 27  
      26 27 28 29 30        24 25 26 27 28 29 30  28 29 30              
                            31                                          

              July                 August              September        
      Su Mo Tu We Th Fr Sa  Su Mo Tu We Th Fr Sa  Su Mo Tu We Th Fr Sa  
                1  2  3  4                     1         1  2  3  4  5  
       5  6  7  8  9 10 11   2  3  4  5  6  7  8   6  7  8  9 10 11 12  
      12 13 14 15 16 17 18   9 10 11 12 13 14 15  13 14 15 16 17 18 19  
      19 20 21 22 23 24 25  16 17 18 19 20 21 22  20 21 22 23 24 25 26  
      26 27 28 29 30 31     23 24 25 26 27 28 29  27 28 29 30           
                            30 31                                       

            October               November              December        
      Su Mo Tu We Th Fr Sa  Su Mo Tu We Th Fr Sa  Su Mo Tu We Th Fr Sa  
                   1  2  3   1  2  3  4  5  6  7         1  2  3  4  5  
       4  5  6  7  8  9 10   8  9 10 11 12 13 14   6  7  8  9 10 11 12  
      11 12 13 14 15 16 17  15 16 17 18 19 20 21  13 14 15 16 17 18 19  
      18 19 20 21 22 23 24  22 23 24 25 26 27 28  20 21 22 23 24 25 26  
      25 26 27 28 29 30 31  29 30                 27 28 29 30 31        
                                                                        
  - name: a year of numbered days
    args: -jy 1999
    stdout: |2+
                               1999
                January                     February            
       Su  Mo  Tu  We  Th  Fr  Sa   Su  Mo  Tu  We  Th  Fr  Sa  
                            1   2       32  33  34  35  36  37  
        3   4   5   6   7   8   9   38  39  40  41  42  43  44  
       10  11  12  13  14  15  16   45  46  47  48  49  50  51  
       17  18  19  20  21  22  23   52  53  54  55  56  57  58  
       24  25  26  27  28  29  30   59                          
       31                                                       

                 March                        April             
       Su  Mo  Tu  We  Th  Fr  Sa   Su  Mo  Tu  We  Th  Fr  Sa  
           60  61  62  63  64  65                   91  92  93  
       66  67  68  69  70  71  72   94  95  96  97  98  99 100  
       73  74  75  76  77  78  79  101 102 103 104 105 106 107  
       80  81  82  83  84  85  86  108 109 110 111 112 113 114  
       87  88  89  90              115 116 117 118 119 120      
                                                                

                  May                         June              
       Su  Mo  Tu  We  Th  Fr  Sa   Su  Mo  Tu  We  Th  Fr  Sa  
                              121          152 153 154 155 156  
      122 123 124 125 126 127 128  157 158 159 160 161 162 163  
      129 130 131 132 133 134 135  164 165 166 167 168 169 170  
      136 137 138 139 140 141 142  171 172 173 174 175 176 177  
      143 144 145 146 147 148 149  178 179 180 181              
      150 151                                                   

                 July                        August             
       Su  Mo  Tu  We  Th  Fr  Sa   Su  Mo  Tu  We  Th  Fr  Sa  
                      182 183 184  213 214 215 216 217 218 219  
      185 186 187 188 189 190 191  220 221 222 223 224 225 226  
      192 193 194 195 196 197 198  227 228 229 230 231 232 233  
      199 200 201 202 203 204 205  234 235 236 237 238 239 240  
      206 207 208 209 210 211 212  241 242 243                  
                                                                

               September                     October            
       Su  Mo  Tu  We  Th  Fr  Sa   Su  Mo  Tu  We  Th  Fr  Sa  
                  244 245 246 247                      274 275  
      248 249 250 251 252 253 254  276 277 278 279 280 281 282  
      255 256 257 258 259 260 261  283 284 285 286 287 288 289  
      262 263 264 265 266 267 268  290 291 292 293 294 295 296  
      269 270 271 272 273          297 298 299 300 301 302 303  
                                   304                          

               November                     December            
       Su  Mo  Tu  We  Th  Fr  Sa   Su  Mo  Tu  We  Th  Fr  Sa  
          305 306 307 308 309 310              335 336 337 338  
      311 312 313 314 315 316 317  339 340 341 342 343 344 345  
      318 319 320 321 322 323 324  346 347 348 349 350 351 352  
      325 326 327 328 329 330 331  353 354 355 356 357 358 359  
      332 333 334                  360 361 362 363 364 365      
                                                                
  - name: a month out of range
    args: 13 2020
    stderr: "cccal: '13' is not a month: 1 to 12, or a name (see cccal --help)\n"
    status: 64
  - name: a year out of range
    args: "0"
    stderr: "cccal: '0' is not a year from 1 to 9999 (see cccal --help)\n"
    status: 64
  - name: -1 undoes -3
    args: -3 -1 2 2024
    stdout: |2+
         February 2024      
      Su Mo Tu We Th Fr Sa  
                   1  2  3  
       4  5  6  7  8  9 10  
      11 12 13 14 15 16 17  
      18 19 20 21 22 23 24  
      25 26 27 28 29        
                            
  - name: -d sets the current month
    args: -C -d 2020-02 -m 1f
    stdout: |2
          January 2021      
      Su Mo Tu We Th Fr Sa  
                      1  2  
       3  4  5  6  7  8  9  
      10 11 12 13 14 15 16  
      17 18 19 20 21 22 23  
      24 25 26 27 28 29 30  
      31                    
  - name: an explicit year makes -m 3f independent of the current month
    args: -d 2020-06 -m 3f 2010
    stdout: |2+
           March 2010       
      Su Mo Tu We Th Fr Sa  
          1  2  3  4  5  6  
       7  8  9 10 11 12 13  
      14 15 16 17 18 19 20  
      21 22 23 24 25 26 27  
      28 29 30 31           
                            
  - name: -A adds to -3, and a negative -B removes months
    args: -3 -A1 -B-1 3 2020
    stdout: |2
           March 2020            April 2020             May 2020        
      Su Mo Tu We Th Fr Sa  Su Mo Tu We Th Fr Sa  Su Mo Tu We Th Fr Sa  
       1  2  3  4  5  6  7            1  2  3  4                  1  2  
       8  9 10 11 12 13 14   5  6  7  8  9 10 11   3  4  5  6  7  8  9  
      15 16 17 18 19 20 21  12 13 14 15 16 17 18  10 11 12 13 14 15 16  
      22 23 24 25 26 27 28  19 20 21 22 23 24 25  17 18 19 20 21 22 23  
      29 30 31              26 27 28 29 30        24 25 26 27 28 29 30  
                                                  31                    
  - name: a row of months within one year gets the year as a heading
    args: -3 2 2020
    stdout: |2+
                                  2020
            January               February               March          
      Su Mo Tu We Th Fr Sa  Su Mo Tu We Th Fr Sa  Su Mo Tu We Th Fr Sa  
                1  2  3  4                     1   1  2  3  4  5  6  7  
       5  6  7  8  9 10 11   2  3  4  5  6  7  8   8  9 10 11 12 13 14  
      12 13 14 15 16 17 18   9 10 11 12 13 14 15  15 16 17 18 19 20 21  
      19 20 21 22 23 24 25  16 17 18 19 20 21 22  22 23 24 25 26 27 28  
      26 27 28 29 30 31     23 24 25 26 27 28 29  29 30 31              
                                                                        
  - name: a negative count that leaves no months prints the starting month
    args: -A-2 3 2020
    stdout: |2+
           March 2020       
      Su Mo Tu We Th Fr Sa  
       1  2  3  4  5  6  7  
       8  9 10 11 12 13 14  
      15 16 17 18 19 20 21  
      22 23 24 25 26 27 28  
      29 30 31              
                            
  - name: the f suffix of -m may be upper case
    args: -m 3F -d 2024-06
    stdout: |2
           March 2025       
      Su Mo Tu We Th Fr Sa  
                         1  
       2  3  4  5  6  7  8  
       9 10 11 12 13 14 15  
      16 17 18 19 20 21 22  
      23 24 25 26 27 28 29  
      30 31                 
