import type { Finding, Fix, Report, Section } from '../../lib/importers/importer.ts';
import { describePlace } from '../../lib/text/errors.ts';
import { MARKS, type Printer, type Span } from '../terminal.ts';

/** A subject longer than this does not widen its column. */
const WIDEST_COLUMN = 36;

function columnWidth(cells: string[]): number {
  return cells.reduce(
    (widest, { length }) => (length > WIDEST_COLUMN ? widest : Math.max(widest, length)),
    0,
  );
}

/** Where it is in the input, and the rule behind it. */
function reference({ place, rule }: Pick<Finding, 'place' | 'rule'>): Span[] {
  const parts = [place && describePlace(place), rule && `[${rule}]`].filter(Boolean);
  return parts.length > 0 ? [['faint', `  ${parts.join(' ')}`]] : [];
}

function printCode(out: Printer, indent: string, code: string): void {
  // With no mark in the margin, it can be copied as it stands.
  out.block([`${indent}    `], code.trimEnd());
}

function printFix(out: Printer, indent: string, { text, code }: Fix): void {
  out.paragraph([indent, ['good', 'Fix: ']], text);
  if (code) printCode(out, indent, code);
}

function printFindings(out: Printer, findings: Finding[]): void {
  const subjectWidth = columnWidth(findings.map(({ subject }) => subject));
  const verdictWidth = columnWidth(findings.map(({ verdict }) => verdict));
  for (const finding of findings) {
    const { subject, verdict, tone, reason, fix } = finding;
    const cells: Span[] = [`${subject.padEnd(subjectWidth)}  `, [tone, verdict.padEnd(verdictWidth)]];
    out.line('  ', [tone, `${MARKS[tone]} `], ...cells, ...reference(finding));
    if (reason) out.paragraph(['      '], reason);
    if (fix) printFix(out, '      ', fix);
  }
}

function printSection(out: Printer, section: Section): void {
  const { title, verdict, tone, summary, findings, outputs = [], fix } = section;
  out.line();
  out.line(
    [tone, `${MARKS[tone]} `],
    ['strong', title],
    [tone, verdict ? `  ${verdict}` : ''],
    ...reference(section),
  );
  if (summary) out.paragraph(['  '], summary);
  printFindings(out, findings);
  for (const { label, text } of outputs) {
    out.line(['faint', `  ${label}:`]);
    printCode(out, '  ', text);
  }
  if (fix) printFix(out, '  ', fix);
}

export function printReport(out: Printer, { headline, tone, notes, sections }: Report): void {
  out.paragraph([[tone, `${MARKS[tone]} `]], ['strong', headline]);
  for (const section of sections) printSection(out, section);
  if (notes.length === 0) return;
  out.line();
  out.line(['strong', 'Notes']);
  for (const note of notes) out.paragraph(['  • '], note);
}
