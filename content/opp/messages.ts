// The rows of the page "Kernel messages". No message is typed here: each is what a case makes the engine log.
import { KERNELS, type KernelVersion, Opp } from '../../src/lib/engines/opp/index.ts';
import { literal } from '../../src/lib/text/literal.ts';
import {
  type CallOf,
  listen,
  tabulate,
  type Trial,
  variableFor,
} from '../../src/lib/site/content/message-table.server.ts';

interface Setting extends Pick<Trial, 'rule'> {
  /** The nodes of a device tree. Without them, the board is the engine's bare one. */
  tree?: string[];
  /** The one kernel that the case is for. */
  only?: KernelVersion;
}

const argument = (value: unknown): string =>
  typeof value === 'number' && value > 9999
    ? value.toLocaleString('en').replaceAll(',', '_')
    : literal(value);

function trial(
  title: string,
  calls: CallOf<Opp>[],
  meaning: string,
  { tree, only, rule }: Setting = {},
): Trial {
  const kernels = only ? [only] : KERNELS;
  const dts = tree && ['/ {', ...tree.map((line) => `  ${line}`), '};'].join('\n');
  const script = [
    "import { Opp } from 'kernel-playground/opp';\n",
    ...(dts ? [`const dts = \`${dts}\`;\n`] : []),
    ...kernels.map(
      (kernel) => `const ${variableFor(kernel)} = new Opp({ kernel: '${kernel}'${dts ? ', dts' : ''} });`,
    ),
    ...kernels.flatMap((kernel) => [
      '',
      ...calls.map(
        ([method, ...args]) => `${variableFor(kernel)}.${method}(${args.map(argument).join(', ')});`,
      ),
    ]),
    '',
  ].join('\n');
  return {
    title,
    meaning,
    script,
    rule,
    heard: listen(
      kernels.map((kernel) => [kernel, new Opp({ kernel, dts })]),
      calls,
    ),
  };
}

const MHZ = 1_000_000;

const opp = (mhz: number, more: string = ''): string =>
  `opp-${mhz} { opp-hz = /bits/ 64 <${mhz * MHZ}>; ${more && `${more} `}};`;

const table = (label: string, nodes: string[]): string[] => [
  `${label}: ${label} {`,
  ...['compatible = "operating-points-v2";', ...nodes].map((line) => `  ${line}`),
  '};',
];

/** The device cpu0, with `wiring` among its properties, and its table. */
const cpu = (nodes: string[], wiring: string = ''): string[] => [
  `cpu0 { ${wiring && `${wiring} `}operating-points-v2 = <&opps>; };`,
  ...table('opps', nodes),
];

const pairs = (cells: string): string[] => [`cpu0 { operating-points = <${cells}>; };`];

const regulator = (label: string, minUv: number, maxUv: number): string =>
  `${label}: ${label} { regulator-min-microvolt = <${minUv}>; regulator-max-microvolt = <${maxUv}>; };`;

const CLOCK = 'pll: pll { #clock-cells = <0>; };';
const VDD = regulator('vdd', 900_000, 1_200_000);

const powered = (nodes: string[], supply: string = VDD): string[] => [
  CLOCK,
  supply,
  ...cpu(nodes, 'clocks = <&pll>; vdd-supply = <&vdd>;'),
];

/** A CPU whose only OPP requires the higher level of a power domain. */
const dependent = (inLevel: string = '', inOpp: string = ''): string[] => [
  CLOCK,
  'domain { #power-domain-cells = <0>; operating-points-v2 = <&levels>; };',
  ...table('levels', [
    'opp-low { opp-level = <1>; };',
    `high: opp-high { opp-level = <2>; ${inLevel && `${inLevel} `}};`,
  ]),
  ...cpu([opp(800, `required-opps = <&high>;${inOpp && ` ${inOpp}`}`)], 'clocks = <&pll>;'),
];

const PLAIN = powered([opp(800, 'opp-microvolt = <1100000>;')]);

const LOAD: CallOf<Opp> = ['ofAddTable', 'cpu0'];
const UNLOAD: CallOf<Opp> = ['ofRemoveTable', 'cpu0'];
const LOAD_DOMAIN: CallOf<Opp> = ['ofAddTable', 'domain'];
const SUPPLY: CallOf<Opp> = ['setSupplies', 'cpu0', ['vdd']];
const ADD: CallOf<Opp> = ['add', 'cpu0', 800 * MHZ, 1_100_000];
const SET_RATE: CallOf<Opp> = ['setRate', 'cpu0', 800 * MHZ];
const VERSION: CallOf<Opp> = ['setSupportedHw', 'cpu0', [1]];
const NAME: CallOf<Opp> = ['setPropName', 'cpu0', 'slow'];

const TREE = [
  trial(
    'A node with no frequency',
    [LOAD],
    'A node has no usable opp-hz, so add one; “Failed to add OPP” follows any bad node, and means that the whole table is lost.',
    { tree: cpu(['opp-800 { opp-microvolt = <1100000>; };']) },
  ),
  trial(
    'A frequency of 32 bits',
    [LOAD],
    'opp-hz needs one 64-bit value for each clock, so check that it has /bits/ 64.',
    { tree: cpu(['opp-800 { opp-hz = <800000000>; };']), only: '6.12' },
  ),
  trial(
    'A table with no nodes',
    [LOAD],
    'The table has no enabled node, and “no supported OPPs” on its own means that none suits this chip.',
    { tree: cpu([]) },
  ),
  trial(
    'Two cells of voltage',
    [LOAD],
    'Give each supply either one voltage or three: the target, the minimum and the maximum.',
    { tree: cpu([opp(800, 'opp-microvolt = <1100000 1150000>;')]) },
  ),
  trial(
    'A voltage written as text',
    [LOAD],
    'The property is not made of 32-bit cells, so write its numbers between angle brackets.',
    { tree: cpu([opp(800, 'opp-microvolt = "1.1V";')]) },
  ),
  trial('Two currents for one supply', [LOAD], 'Give opp-microamp one value for each supply.', {
    tree: cpu([opp(800, 'opp-microvolt = <1100000>; opp-microamp = <50000 70000>;')]),
    only: '6.12',
  }),
  trial(
    'A supply but no voltage',
    [SUPPLY, LOAD],
    'The driver has named a supply, so add opp-microvolt or have the driver choose one of the named voltages.',
    { tree: powered([opp(800)]), only: '6.12' },
  ),
  trial(
    'Half a pair',
    [LOAD],
    'operating-points has an odd number of cells, so a frequency or a voltage is missing.',
    { tree: pairs('400000 1000000 800000') },
  ),
  trial(
    'One frequency twice',
    [LOAD],
    'Take out one of two OPPs with the same frequency; “Failed to add OPP” follows if their voltages differ.',
    { tree: pairs('800000 1100000 800000 1150000') },
  ),
  trial(
    'Two OPPs to suspend at',
    [LOAD],
    'Linux 4.4 keeps the first node with opp-suspend, so mark only one.',
    { tree: cpu([opp(200, 'opp-suspend;'), opp(400, 'opp-suspend;')]), only: '4.4' },
  ),
  trial(
    'Too few version masks',
    [['setSupportedHw', 'cpu0', [1, 4]], LOAD],
    'The node is left out, because opp-supported-hw needs a mask for each number of the driver’s chip version.',
    { tree: cpu([opp(400, 'opp-supported-hw = <1 4>;'), opp(800, 'opp-supported-hw = <1>;')]) },
  ),
  trial(
    'A bandwidth with no path',
    [LOAD],
    'Give one bandwidth for each path in the device’s interconnects.',
    { tree: cpu([opp(800, 'opp-peak-kBps = <2000000>;')]), only: '6.12' },
  ),
  trial('A path with one end', [LOAD], 'Each path in interconnects needs both a source and a destination.', {
    tree: [
      'noc: noc { #interconnect-cells = <1>; };',
      ...cpu([opp(800, 'opp-peak-kBps = <2000000>;')], 'interconnects = <&noc 3>;'),
    ],
    only: '6.12',
  }),
];

const REQUIRED = [
  trial(
    'A required OPP that is left out',
    [LOAD_DOMAIN, LOAD],
    'required-opps points at a node that did not enter its own table, so find out why that one is missing.',
    { tree: dependent('status = "disabled";'), only: '6.12' },
  ),
  trial(
    'A required OPP that is unavailable',
    [['ofAddTable', 'memory'], ['disable', 'memory', 533 * MHZ], LOAD],
    'The OPP is unavailable because the one that it requires is.',
    {
      tree: [
        'memory { operating-points-v2 = <&speeds>; };',
        ...table('speeds', [`fast: ${opp(533)}`]),
        ...cpu([opp(800, 'required-opps = <&fast>;')]),
      ],
      only: '6.12',
    },
  ),
  trial(
    'A level from two places',
    [LOAD_DOMAIN, LOAD],
    'The OPP has a level of its own and would take one from its power domain too, so take out its opp-level.',
    { tree: dependent('', 'opp-level = <5>;'), rule: 'required-opps', only: '6.12' },
  ),
  trial(
    'A required table that is not loaded',
    [LOAD, SET_RATE],
    'The table that required-opps points into is not loaded yet, so try again once its driver has bound.',
    { tree: dependent(), only: '6.12' },
  ),
];

const HARDWARE = [
  trial(
    'A voltage out of reach',
    [SUPPLY, LOAD],
    'The regulator cannot make this voltage, so the OPP is unavailable until you correct it or the regulator’s limits.',
    { tree: powered([opp(800, 'opp-microvolt = <1100000>;'), opp(1200, 'opp-microvolt = <1350000>;')]) },
  ),
  trial(
    'A supply that does not exist',
    [['setSupplies', 'cpu0', ['mpu']]],
    'The device’s node needs a property with the name in brackets followed by -supply.',
    { only: '6.12' },
  ),
  trial(
    'A clock that does not exist',
    [['setClocks', 'cpu0', ['bus']]],
    'The name that the driver asks for is not in the device’s clock-names.',
    { only: '6.12' },
  ),
  trial(
    'A rate above every OPP',
    [ADD, ['setRate', 'cpu0', 900 * MHZ]],
    'No available OPP is this fast, so ask for less or find out why the faster one is missing.',
    { only: '6.12' },
  ),
  trial(
    'A clock that fails',
    [ADD, ['fail', 'clk'], SET_RATE],
    'The clock’s own driver refused the rate, so look there for the cause.',
    { only: '6.12' },
  ),
  trial(
    'A regulator that fails',
    [SUPPLY, LOAD, ['fail', 'vdd', { times: 2 }], SET_RATE],
    'The regulator refused or failed; the three numbers are the minimum, target and maximum in µV, not mV.',
    { tree: PLAIN, only: '6.12' },
  ),
  trial(
    'A regulator whose limits have shrunk',
    [SUPPLY, LOAD, ['limitRegulator', 'vdd', { maxUv: 1_000_000 }], SET_RATE],
    'The voltage asked for lies outside the regulator’s limits, so nothing is left of the range once it is cut to fit.',
    { tree: PLAIN, only: '6.12' },
  ),
  trial(
    'A fixed regulator',
    [SUPPLY, LOAD, ['enable', 'cpu0', 800 * MHZ], SET_RATE],
    'The regulator has one fixed voltage, and the OPP needs another.',
    {
      tree: powered([opp(800, 'opp-microvolt = <1100000>;')], regulator('vdd', 1_000_000, 1_000_000)),
      only: '6.12',
    },
  ),
  trial(
    'One frequency for two clocks',
    [['setClocks', 'cpu0', ['core', 'bus']], LOAD, ['findFreqCeil', 'cpu0', 0]],
    'The table has several clocks, so one frequency cannot name an OPP.',
    {
      tree: [
        CLOCK,
        'axi: axi { #clock-cells = <0>; };',
        ...cpu(
          ['opp-800 { opp-hz = /bits/ 64 <800000000 200000000>; };'],
          'clocks = <&pll>, <&axi>; clock-names = "core", "bus";',
        ),
      ],
      only: '6.12',
    },
  ),
];

const CALLS = [
  trial(
    'A search before any table',
    [
      ['findFreqExact', 'cpu0', 800 * MHZ],
      ['getOppCount', 'cpu0'],
    ],
    'The device has no table, so load one first or look earlier in the log for why that failed.',
  ),
  trial(
    'A change before any table',
    [SET_RATE, ['disable', 'cpu0', 800 * MHZ]],
    'The driver asked for a change while the device had no table at all.',
  ),
  trial(
    'Removing what is not there',
    [ADD, ['remove', 'cpu0', 799 * MHZ]],
    'No OPP has exactly this frequency in hertz, so nothing is removed.',
  ),
  trial(
    'A search for a level',
    [LOAD, ['findLevelCeil', 'cpu0', 1]],
    'The search met an OPP that has no level, so give the nodes an opp-level.',
    { tree: cpu([opp(800)]), only: '6.12' },
  ),
  trial(
    'A null device',
    [
      ['findFreqCeil', null, 0],
      ['findFreqFloor', null, 0],
      ['ofRemoveTable', null],
    ],
    'The driver passed a null pointer for the device, which is a bug in the driver.',
  ),
  trial(
    'A null OPP',
    [
      ['getFreq', null],
      ['getVoltage', null],
      ['isTurbo', null],
    ],
    'The driver read from a null pointer or an unavailable OPP, so check what its search returned.',
  ),
];

const ORDER = [
  trial(
    'Settings after the load',
    [LOAD, VERSION, NAME, SUPPLY],
    'The driver made a setting when the table had OPPs already, and must make it before the load.',
    { tree: PLAIN },
  ),
  trial(
    'Settings made twice',
    [VERSION, VERSION, NAME, NAME],
    'The table has this setting already, so the driver must give it back before making another.',
    { only: '4.4' },
  ),
  trial(
    'Settings given back too early',
    [
      SUPPLY,
      VERSION,
      NAME,
      ADD,
      ['putSupportedHw', 'cpu0'],
      ['putPropName', 'cpu0'],
      ['putSupplies', 'cpu0'],
    ],
    'The driver gave a setting back while the table still had OPPs, and should remove those first.',
    { only: '4.4' },
  ),
  trial(
    'Giving back what was never set',
    [SUPPLY, ['putSupportedHw', 'cpu0'], ['putPropName', 'cpu0']],
    'The driver gave back a setting that the table does not have.',
    { only: '4.4' },
  ),
  trial(
    'Giving back with no table',
    [['putPropName', 'cpu0']],
    'The driver gave back a setting when the table had gone, or before there was one.',
    { only: '4.4' },
  ),
  trial(
    'Removing a static OPP by hand',
    [LOAD, ['remove', 'cpu0', 400 * MHZ]],
    'The table was freed with OPPs still in it, here because the driver removed a static OPP by hand.',
    { tree: cpu([opp(400), opp(800)]), only: '6.12' },
  ),
  trial(
    'Emptying a shared table',
    [LOAD, ['ofAddTable', 'cpu1'], ['remove', 'cpu1', 800 * MHZ]],
    'A shared table lost its last OPP, and was freed while another device still used it.',
    { tree: ['cpu1 { operating-points-v2 = <&opps>; };', ...cpu(['opp-shared;', opp(800)])], only: '4.4' },
  ),
  trial(
    'Giving back two supplies',
    [['setSupplies', 'cpu0', ['vdd', 'mem']], LOAD, SET_RATE, UNLOAD, ['putSupplies', 'cpu0']],
    'A regulator was switched off that was never switched on, as happens when a table with several supplies gives them back after a change of rate.',
    {
      tree: [
        CLOCK,
        VDD,
        regulator('mem', 1_200_000, 1_500_000),
        ...cpu(
          [opp(800, 'opp-microvolt = <1100000>, <1350000>;')],
          'clocks = <&pll>; vdd-supply = <&vdd>; mem-supply = <&mem>;',
        ),
      ],
      rule: 'supplies',
      only: '6.12',
    },
  ),
];

export const MESSAGES = tabulate('opp', [
  ['Mistakes in the tree', TREE],
  ['Required OPPs', REQUIRED],
  ['Regulators and clocks', HARDWARE],
  ['Calls that find nothing', CALLS],
  ['Calls in the wrong order', ORDER],
]);
