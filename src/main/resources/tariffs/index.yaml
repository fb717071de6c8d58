# The tariffs that ship inside the jar. An operator's own go in the tariffs folder and need no index.
files:
  - liwest-go-5g.yaml
  - telering-masta-mini-plus.yaml
  - upc-data-lte-10.yaml
  - upc-data-lte-20.yaml
  - upc-data-lte-40.yaml
