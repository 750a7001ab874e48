import { InputError } from '../../text/errors.ts';
import type { Explanation, Importer, InputFile, Settings } from '../importer.ts';
import { versionFor } from './doubts.ts';
import { judge } from './judge.ts';
import { readerNotes, someOf } from './notes.ts';
import { jsonOf, reportOf } from './report.ts';
import { scenarioOf, trim } from './scenario.ts';
import { CONTROLS, controlsFor, readDriver } from './settings.ts';
import { likeness, readSources, type Source } from './sources.ts';
import { mostUrgentFirst, type TableVerdict } from './verdict.ts';

function refuseWithoutOpps(files: readonly InputFile[], sources: Source[], tables: TableVerdict[]): never {
  const missing = sources
    .flatMap(({ tree }) => tree.notes)
    .filter(({ kind, subject }) => kind === 'include' && !subject.endsWith('.h'))
    .map(({ subject }) => subject);
  const cause =
    tables.length > 0
      ? `the table in ${someOf(tables.map(({ node }) => node))} is empty`
      : 'it has neither an operating-points property nor a table of opp-hz nodes';
  const hint =
    missing.length > 0
      ? ` They may be in ${someOf(missing, 'or')}: give included files together with it.`
      : '';
  throw new InputError(`this device tree has no OPPs: ${cause}.${hint}`, {
    file: files.length === 1 ? files[0].name : sources[0]?.main.name,
  });
}

/** A chip version that selects the last OPP of the table that most needs one. */
function exampleVersion(tables: TableVerdict[]): number[] | undefined {
  const load = mostUrgentFirst(tables).find(({ run }) => run?.load.device.hwLevels)?.run?.load;
  return load?.points.map((point) => versionFor(point, load.device.hwLevels)).findLast(Boolean);
}

function explain(files: readonly InputFile[], settings: Settings): Explanation {
  const driver = readDriver(settings);
  const notes: string[] = [];
  const sources = readSources(files, notes);
  const judged = sources.map((source) => ({ source, tables: judge(source, driver) }));
  const tables = judged.flatMap((one) => one.tables);
  if (tables.every(({ opps }) => opps.length === 0)) refuseWithoutOpps(files, sources, tables);

  const devices = tables.flatMap(({ run }) => run?.plan.users ?? []);
  notes.push(...new Set(sources.flatMap(({ tree }) => readerNotes(tree))));
  if (driver.supportedHw && devices.every(({ hwLevels }) => hwLevels === 0)) {
    notes.push(
      'A chip version was given, but no OPP has opp-supported-hw. The kernel skips such OPPs for a driver that gives one.',
    );
  }
  if (driver.propName && !devices.some(({ propNames }) => propNames.includes(driver.propName ?? ''))) {
    notes.push(`No OPP has a voltage for the speed-bin name ${someOf([driver.propName])}.`);
  }
  return {
    report: reportOf(tables, driver.kernel, notes),
    json: jsonOf(tables, driver.kernel, notes),
    scenario: scenarioOf(judged, driver.kernel),
    controls: controlsFor(devices, driver, exampleVersion(tables)),
  };
}

export const importer: Importer = {
  topic: 'opp',
  accepts: 'a device tree (DTS or DTB)',
  controls: CONTROLS,
  confidence: (files) => files.reduce((best, file) => Math.max(best, likeness(file)), 0),
  explain,
  trim,
};
