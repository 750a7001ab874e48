import { expect, goal } from 'kernel-playground/expect';

goal('Unmet', () => expect(1).toBe(2));
