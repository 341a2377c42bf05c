import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { CODE_TOPICS } from '../../application/codes.js';
import type { Check, CheckFinding } from '../../check/report.js';
import { pathInside } from '../../descriptor/folder.js';

const SCHEMA = 'https://json.schemastore.org/sarif-2.1.0.json';
const MEANINGS = new Map<string, string>(Object.values(CODE_TOPICS).flatMap(Object.entries));

export function formatSarif({ findings, starts }: Check): string {
  const codes = [...new Set(findings.map(({ code }) => code))];
  const rules = codes.map((id) => {
    const markdown = MEANINGS.get(id) ?? id;
    const text = markdown.replaceAll('`', '');
    return { id, shortDescription: { text }, fullDescription: { text }, help: { text, markdown } };
  });
  const results = findings.map((finding) => ({
    ruleId: finding.code,
    ruleIndex: codes.indexOf(finding.code),
    level: finding.severity,
    message: { text: asPlainMessage(`${finding.message}\nFix: ${finding.fix}`) },
    locations: [{ physicalLocation: locationOf(finding) }],
  }));
  const run = {
    tool: { driver: { name: 'webxml', rules } },
    columnKind: 'utf16CodeUnits',
    results,
    properties: { starts },
  };
  return `${JSON.stringify({ $schema: SCHEMA, version: '2.1.0', runs: [run] }, null, 2)}\n`;
}

/** In a SARIF message, `[text](target)` would be a link and `{0}` a placeholder. */
function asPlainMessage(text: string): string {
  return text.replace(/\[([^[\]]*)\](?=\()/g, String.raw`\[$1\]`).replace(/[{}]/g, '$&$&');
}

function locationOf({ file, line, column }: CheckFinding): object {
  return { artifactLocation: { uri: uriOf(file) }, region: { startLine: line, startColumn: column } };
}

/** Code scanning finds a file by its path from the folder in which the command ran. */
function uriOf(file: string): string {
  const relative = pathInside(process.cwd(), path.resolve(file));
  return relative === undefined ? pathToFileURL(file).href : relative.split(path.sep).map(encodeURIComponent).join('/');
}
