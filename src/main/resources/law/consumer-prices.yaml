# The Austrian consumer price index (Statistik Austria, VPI 2010 = 100) as yearly averages. The figures are second-hand.
2010: 100.0
2011: 103.3
2012: 105.8
2013: 107.9
2014: 109.7
2015: 110.7
2016: 111.7
2017: 114.0
2018: 116.3
2019: 118.1
2020: 119.8
2021: 123.1
2022: 133.6
2023: 144.1
2024: 148.3
2025: 153.5
