/** The names on the command line, or all known ones if it has none. */
export function choose(what, known) {
  const chosen = process.argv.slice(2);
  const unknown = chosen.find((name) => !known.includes(name));
  if (unknown) throw new Error(`No ${what} "${unknown}". Known: ${known.join(', ')}.`);
  return chosen.length ? chosen : known;
}
