packages:
  - packages/*
  - tooling/*
  - examples

verifyDepsBeforeRun: install

onlyBuiltDependencies:
  - esbuild

# Their binaries come as packages, so their install scripts are not needed.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - sharp
  - unrs-resolver
  - workerd
