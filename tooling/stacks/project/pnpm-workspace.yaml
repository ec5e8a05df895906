# This file keeps the folder out of the repository's workspace.
ignoreScripts: true
# A flat node_modules, as npm makes, into which the built packages are copied.
nodeLinker: hoisted
