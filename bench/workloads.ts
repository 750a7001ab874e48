// Generated inputs of a chosen size.

function oppTable(number: number): string {
  const opps = Array.from({ length: 8 }, (_, at) => {
    const hz = (at + 1) * 200_000_000;
    return `\t\topp-${hz} {\n\t\t\topp-hz = /bits/ 64 <${hz}>;\n\t\t\topp-microvolt = <${900_000 + at * 60_000}>;\n\t\t\tclock-latency-ns = <40000>;\n\t\t};\n`;
  });
  return `\ttable${number}: opp-table-${number} {\n\t\tcompatible = "operating-points-v2";\n${opps.join('')}\t};\n`;
}

function peripheral(number: number, extra: string): string {
  const address = (0x10000000 + number * 0x1000).toString(16);
  return `\t/* Peripheral ${number} */
\tdev${number}: device@${address} {
\t\tcompatible = "vendor,part-${number % 17}", "generic-part";
\t\treg = <0x${address} 0x1000>;
\t\tinterrupts = <0 (${number} + 32) 4>;
\t\tclocks = <&clock ${number}>;
\t\tlocal-mac-address = [02 00 c0 ff ee 01];
\t\tstatus = "okay";${extra}
\t};\n`;
}

/** A tree that `dtc` accepts: peripherals, of which one in ten has an OPP table and a supply. */
export function deviceTree(bytes: number): string {
  let text = `/dts-v1/;\n/ {\n\t#address-cells = <1>;\n\t#size-cells = <1>;\n\tclock: clock { #clock-cells = <1>; };
\tvdd: regulator { regulator-min-microvolt = <900000>; regulator-max-microvolt = <1300000>; };\n`;
  for (let number = 0; text.length < bytes; number++) {
    const hasTable = number % 10 === 0;
    text += peripheral(
      number,
      hasTable ? `\n\t\tvdd-supply = <&vdd>;\n\t\toperating-points-v2 = <&table${number}>;` : '',
    );
    if (hasTable) text += oppTable(number);
  }
  return `${text}};\n`;
}

export function fstab(lines: number): string {
  const options = (n: number): string[] => [
    'defaults',
    `noatime,logbufs=${2 + (n % 9)},inode64`,
    `nobarrier,allocsize=${4 * (1 + (n % 997))}k`,
    `uquota,sunit=${8 * (1 + (n % 499))},swidth=${32 * (1 + (n % 499))}`,
    'noatme,discard',
  ];
  return Array.from(
    { length: lines },
    (_, n) => `/dev/disk${n} /srv/${n} ${n % 7 ? 'xfs' : 'ext4'} ${options(n)[n % 5]} 0 2\n`,
  ).join('');
}

/** For each topic, a script that makes at least `steps` steps. */
export function longScripts(steps: number): Record<string, string> {
  const script = (name: string, setUp: string, turn: string): string =>
    `import { ${name} } from 'kernel-playground/${name.toLowerCase()}';
const engine = new ${name}();
${setUp}
let steps = 0;
engine.observe(() => steps++);
for (let n = 0; steps < ${steps}; n++) { ${turn} }`;
  return {
    mailbox: script(
      'Mailbox',
      "engine.connect('pf'); engine.connect('vf'); engine.pump();",
      "engine.send('vf', { id: 1, length: 16 }); engine.pump();",
    ),
    opp: script(
      'Opp',
      "const [{ name }] = engine.devices(); engine.probe(name, { supplies: ['cpu'] });",
      'engine.setRate(name, n % 2 ? 1e9 : 1e8);',
    ),
    v4l2: script('V4l2', '', 'engine.ctl(`v4l2-ctl -d /dev/radio0 --set-freq=${88 + (n % 20)}`);'),
    xfs: script('Xfs', '', 'engine.mount(`noatime,logbufs=${2 + (n % 7)}`); engine.umount();'),
  };
}
