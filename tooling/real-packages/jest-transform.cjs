const { transformSync } = require("esbuild");

exports.process = (source, sourcefile) =>
  transformSync(source, { loader: "ts", format: "cjs", sourcemap: "both", sourcefile });
