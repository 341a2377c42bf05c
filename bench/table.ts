// Markdown tables, printed a row at a time because each takes a while to measure.

export function row(...cells) {
  console.log(`| ${cells.join(' | ')} |`);
}

export function heading(...cells) {
  console.log();
  row(...cells);
  row(...cells.map(() => '---'));
}
