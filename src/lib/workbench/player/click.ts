import { callLine, commentedFrom, withImports } from '../../runtime/script-edits.ts';
import type { Call, Frame } from '../../runtime/timeline.ts';
import { unspelled } from '../../text/literal.ts';
import type { Proposal } from '../../widgets/panel.ts';

/** What a reader asked for by clicking, and the frame they were looking at. */
export interface Click {
  proposals: Proposal[];
  gesture?: string;
  frame: Frame;
}

/** A click as calls for the worker, and as lines at the end of the script. */
export interface Written {
  calls: Call[];
  lines: string[];
  script: string;
}

function enginesFor({ peer }: Proposal, { peers, step }: Frame): number[] {
  if (peer === undefined) return [step.engine];
  return peer === 'all' ? peers.map(({ engine }) => engine) : [peers[peer].engine];
}

/** With `branchLine`, the script's lines from there on become comments first. */
export function writeClick(
  { proposals, frame }: Click,
  script: string,
  engineNames: readonly (string | null)[],
  branchLine?: number,
): Written {
  const kept = (branchLine === undefined ? script : commentedFrom(script, branchLine)).trimEnd();
  const firstLine = kept.split('\n').length + 1;
  const calls: Call[] = [];
  const lines: string[] = [];
  for (const proposal of proposals) {
    for (const engine of enginesFor(proposal, frame)) {
      const name = engineNames[engine];
      if (!name) {
        throw new Error(
          'A click becomes a line of the script, so this engine needs a name: declare it with const, outside any block.',
        );
      }
      const line = firstLine + lines.length;
      calls.push({ engine, name: proposal.method, args: proposal.args.map(unspelled), line, topLine: line });
      lines.push(callLine(name, proposal.method, proposal.args));
    }
  }
  const imported = withImports(
    kept,
    frame.step.topic,
    proposals.map(({ args }) => args),
  );
  return { calls, lines, script: [imported, ...lines, ''].join('\n') };
}
