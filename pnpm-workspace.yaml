packages:
  - packages/*
  - tooling/*
  - examples

verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - esbuild
