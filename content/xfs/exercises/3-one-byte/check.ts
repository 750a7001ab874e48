import { goal } from 'kernel-playground/expect';
import { Xfs } from 'kernel-playground/xfs';

goal('Your prediction is what the file takes up', ({ engine, answer }) => {
  const linux = engine(Xfs);
  linux.useDisk();
  linux.mount('allocsize=96m');
  const { whileOpen = 0 } = linux.writeByte();
  if (answer !== `${whileOpen / 2 ** 20} MiB`)
    throw new Error('It takes another amount. Is 96 a power of two?');
});
