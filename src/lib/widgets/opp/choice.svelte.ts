import type { OppSnapshot, Point, TableView } from '../../engines/opp/index.ts';
import type { OppFrame } from './panels.ts';
import { isMissing } from './points.ts';

export function viewWith({ views }: OppSnapshot, device: string | null): TableView | undefined {
  return views.find(({ devices }) => devices.includes(device as string));
}

/** The table and the OPP that the reader has chosen, for all panels. A step about another takes over. */
class Choice {
  #device: { name: string; latest: string | null } | undefined = $state.raw();
  #point: { id: string; step: number } | undefined = $state.raw();

  chooseDevice({ snapshot }: OppFrame, name: string): void {
    this.#device = { name, latest: snapshot.device };
  }

  choosePoint({ step }: OppFrame, { id }: Point): void {
    this.#point = { id, step: step.index };
  }

  view({ snapshot }: OppFrame): TableView {
    const chosen = this.#device?.latest === snapshot.device ? this.#device.name : null;
    return viewWith(snapshot, chosen) ?? viewWith(snapshot, snapshot.device) ?? snapshot.views[0];
  }

  point({ step }: OppFrame, { points }: TableView): Point | undefined {
    const ofStep = step.detail && 'point' in step.detail ? step.detail.point : null;
    const ids = this.#point?.step === step.index ? [this.#point.id, ofStep] : [ofStep, this.#point?.id];
    for (const id of [...ids, points.find(({ culprit }) => culprit)?.culprit]) {
      const point = points.find((candidate) => candidate.id === id);
      if (point) return point;
    }
    return points.findLast(isMissing) ?? points[0];
  }
}

export const choice: Choice = new Choice();
