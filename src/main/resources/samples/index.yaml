# The sample tariffs in the folder beside this file, for the demo.
files:
  - sample-data.yaml
  - sample-light.yaml
  - sample-pool.yaml
  - sample-rollover.yaml
  - sample-unlimited.yaml
