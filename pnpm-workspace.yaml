packages:
  - . # So that Changesets moves the root package along with the others.
  - packages/*
  - examples/*
  - compat
  - compat/runners/*
  - compat/types
  - conformance
  - bench
  - docs
  - packaging

allowBuilds:
  "@parcel/watcher": false
  "@prisma/engines": false
  bun: true
  deno: true
  esbuild: true
  node: true
  prisma: false
  unrs-resolver: false

overrides:
  vitest@4.0.0>vite: ~7.1.0 # It fails to start with a later one.
  # Or pnpm would hand the browser fixtures' packages to every Vitest, as optional peers.
  vitest>@vitest/browser-playwright: "-"
  vitest>@vitest/ui: "-"
