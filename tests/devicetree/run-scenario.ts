import { Opp } from '../../src/lib/engines/opp/index.ts';

/** Runs a generated script, and gives each probed table's statuses and the device of the last call. */
export function runScenario({ script, files }) {
  const engines = [];
  class Watched extends Opp {
    constructor(options) {
      super(options);
      engines.push(this);
    }
  }
  const code = script
    .replace(/^import \{.*/m, '')
    .replace(/^import (\w+) from '\.\/(.*)';/gm, "const $1 = texts.get('$2');");
  new Function('Opp', 'texts', code)(Watched, new Map(files.map(({ name, text }) => [name, text])));
  const statuses = {};
  for (const engine of engines) {
    for (const { name, table } of engine.devices()) {
      const found = engine.points(name).map(({ status }) => status);
      const count = (list) => list.filter((status) => status === 'available').length;
      if (!found.includes('unread') && count(found) <= count(statuses[table] ?? found))
        statuses[table] = found;
    }
  }
  return { statuses, last: engines.at(-1).snapshot().device };
}
