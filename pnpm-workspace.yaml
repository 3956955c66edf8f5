packages:
  - packages/*
  - examples/*
  - compat
  - compat/runners/*
  - compat/types
  - conformance
  - bench
  - docs

allowBuilds:
  '@parcel/watcher': false
  esbuild: true
  node: true
  unrs-resolver: false
