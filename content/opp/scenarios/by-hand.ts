// A table with no device tree
import { expect } from 'kernel-playground/expect';
import { Opp } from 'kernel-playground/opp';

const opp = new Opp();
opp.add('cpu0', 1_000_000_000, 1_325_000);
opp.add('cpu0', 300_000_000, 950_000);
opp.add('cpu0', 600_000_000, 1_100_000);
expect(opp.add('cpu0', 600_000_000, 1_150_000).errno).toBe('EEXIST');
