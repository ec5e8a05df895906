// A client may send the commands of several requests in one piece. Each is then drawn in the column of its own request.

/** The label of each command or reply in a piece of a service's traffic. */
export function labelsInBatch(label: string): string[] {
  const [opening = ""] = /^. \w+: /.exec(label) ?? [];
  const part = opening.includes("redis") ? /(?:"(?:\\.|[^"\\])*"|[^;])+/g : /(?:'[^']*'|; \[|[^;])+/g;
  return (label.slice(opening.length).match(part) ?? []).map((text) => opening + text.trim());
}
