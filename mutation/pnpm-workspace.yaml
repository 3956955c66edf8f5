# A workspace of its own, so that only `npm run mutate` installs Stryker.
allowBuilds:
  esbuild: true
