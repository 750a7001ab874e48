import { goal } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

const WANTED = [
  ['Metadata is written out once a minute', 'xfssyncd_centisecs', 6000],
  ['Twenty files go to each allocation group', 'rotorstep', 20],
  ['Errors are reported at level 5', 'error_level', 5],
  ['New files do not take nodump', 'inherit_nodump', 0],
] as const;

for (const [title, name, value] of WANTED) {
  goal(title, ({ engine }) => {
    const found = engine(Xfs).snapshot().sysctls[name];
    if (found !== value) throw new Error(`${name} is ${found}.`);
  });
}
