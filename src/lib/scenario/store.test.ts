import { expect, test } from 'vitest';
import { storageOver } from '../../../tests/storage.ts';
import { Store } from './store.ts';

const storeOver = (items: Map<string, string>) =>
  new Store(
    () => storageOver(items),
    'thing',
    (data) => data,
  );

test('records are kept, listed and removed, and other keys are left alone', () => {
  const items = new Map([['kernel-playground:other:a', '1']]);
  const store = storeOver(items);
  expect(store.get('a')).toEqual({});
  expect(store.set('a', { size: 1 })).toBeUndefined();
  expect([store.ids(), store.get('a')]).toEqual([['a'], { value: { size: 1 } }]);
  store.remove('a');
  expect([...items.keys()]).toEqual(['kernel-playground:other:a']);
});

test('a damaged record is handed over as it is, and not overwritten', () => {
  const store = storeOver(new Map([['kernel-playground:thing:a', '{"cut']]));
  expect(store.set('a', {})).toContain('left as it is');
  expect(store.get('a')).toEqual({ raw: '{"cut', unreadable: 'What is stored here is damaged.' });
});

test('blocked storage is empty, and says why nothing can be kept', () => {
  const open = () => {
    throw new DOMException('', 'SecurityError');
  };
  const store = new Store(open, 'thing', (data) => data);
  expect([store.ids(), store.get('a'), store.remove('a')]).toEqual([[], {}, undefined]);
  expect(store.set('a', {})).toContain('does not let the site store');
});

test('full storage says so', () => {
  const setItem = () => {
    throw new DOMException('', 'QuotaExceededError');
  };
  const store = new Store(
    () => ({ ...storageOver(new Map()), setItem }),
    'thing',
    (data) => data,
  );
  expect(store.set('a', {})).toContain('is full');
});
