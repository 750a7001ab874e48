import { expect, test } from 'vitest';
import type { XfsSnapshot } from '../../src/lib/engines/xfs/index.ts';
import { runInNode } from '../../src/node/sandbox.ts';
import { explained, xfsInfo } from './explained.ts';

async function run(input: string, settings = {}) {
  const explanation = await explained(input, settings);
  const { session, outcome } = await runInNode(explanation.scenario);
  expect(outcome.problem).toBeUndefined();
  return { ...explanation, outcome, last: session.frame(session.steps.length - 1)!.snapshot as XfsSnapshot };
}

test.each([
  ['noatime,nobarrier', '6.12'],
  ['/dev/sdb1 /data xfs logdev=/dev/sdc1,sunit=128,swidth=512', '6.12'],
  ['mount -o remount,ro,nonsense /data', '4.4'],
  [`UUID=0a3407de-014b-458b-b5c1-848e92a327a3 /data xfs ro\n${xfsInfo('default')}`, '4.4'],
])('the scenario of input %# ends as the report does', async (input, kernel) => {
  const { json, last } = await run(input, { kernel });
  expect(last.kernel).toBe(kernel);
  expect({ errno: last.attempt?.errno, log: last.attempt?.log.map(({ text }) => text) }).toEqual({
    errno: json.mounts[0].errno,
    log: json.mounts[0].log,
  });
});

test('the scenario of the root’s line ends on the remount', async () => {
  const { json, last } = await run('/dev/sda1 / xfs nobarrier 0 1\n/dev/sdb1 /data xfs defaults 0 0');
  expect(last.attempt).toMatchObject({ action: 'remount', errno: 'EINVAL' });
  expect(last.mounts[0].options).toBe(json.mounts[0].remount?.options);
});

test('sysctls travel as a file, without those of other subsystems', async () => {
  const { scenario, last } = await run('vm.swappiness = 1\nfs.xfs.rotorstep = 9');
  expect(scenario.files).toEqual([{ name: 'sysctl.conf', text: 'fs.xfs.rotorstep = 9\n' }]);
  expect(last.sysctls.rotorstep).toBe(9);
});

test('text from the file stays text in the script', async () => {
  const { outcome, last } = await run(
    "/dev/sdb1 /a\\012console.log(1)// xfs ');console.log(2);(',\\012console.log(3) 0 0",
  );
  expect(outcome.console).toEqual([]);
  expect(last.request?.at).toBe('/a\nconsole.log(1)//');
});

test(
  '10,000 lines are all judged, and their scenario runs and keeps the refusal',
  { timeout: 120_000 },
  async () => {
    const lines = Array.from(
      { length: 10_000 },
      (_, at) => `/dev/sd${at} /m${at} xfs noatime,${at === 9000 ? 'nobarrier' : 'grpid'} 0 0`,
    );
    const { json, report, last } = await run(lines.join('\n'));
    expect(json.mounts.filter(({ errno }) => errno === null)).toHaveLength(9999);
    expect(report.notes.at(-1)).toMatch('the scenario has room for only');
    expect(last.attempt).toMatchObject({ at: '/m9000', errno: 'EINVAL' });
  },
);
