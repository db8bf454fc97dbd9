export const kB = (bytes) => `${(bytes / 1000).toFixed(2)} kB`;

/** Prints a Markdown table, ready for docs/performance.md. */
export function printTable(header, lines) {
  for (const cells of [header, header.map(() => '---'), ...lines]) {
    console.log(`| ${cells.join(' | ')} |`);
  }
}
