import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readScenarioFile, writeScenarioFile } from '../../src/lib/scenario/file.ts';
import { isFileName } from '../../src/lib/scenario/format.ts';
import { decodeLink, encodeFragment } from '../../src/lib/scenario/link.ts';
import { InputError } from '../../src/lib/text/errors.ts';
import { pick, SETTINGS } from './runs.ts';

const awkward = pick('\n', '\r\n', '\0', '\ufeff', '\u00a0', '\u2028', '\ud800', '```', '"', '\\', '“');
const text = fc.string({ unit: fc.oneof(fc.string({ unit: 'binary', maxLength: 3 }), awkward) });
const file = fc.record({ name: fc.string({ unit: 'grapheme' }).filter(isFileName), text });
const scenarios = fc.record({
  title: text,
  script: text,
  files: fc.uniqueArray(file, { selector: ({ name }) => name, maxLength: 3 }),
  step: fc.option(fc.nat(), { nil: undefined }),
});

it('opens every link as the scenario that it was made from', () => {
  const property = fc.property(scenarios, (scenario) => {
    expect(decodeLink(`https://example.org/play/#${encodeFragment(scenario)}`)).toEqual(scenario);
  });
  fc.assert(property, SETTINGS);
});

it('opens every saved file as the scenario that it was made from', () => {
  const property = fc.property(scenarios, (scenario) => {
    const bytes = new TextEncoder().encode(writeScenarioFile(scenario));
    expect(readScenarioFile(bytes, 'saved.scenario.json')).toEqual(scenario);
  });
  fc.assert(property, SETTINGS);
});

it('opens a link that is wrapped at any width and followed by any text', () => {
  const property = fc.property(scenarios, fc.integer({ min: 1, max: 80 }), text, (scenario, width, tail) => {
    const link = `https://example.org/play/#${encodeFragment(scenario)}`;
    expect(decodeLink(link.replace(new RegExp(`.{${width}}`, 'g'), '$&\r\n> ') + tail)).toEqual(scenario);
  });
  fc.assert(property, SETTINGS);
});

it('refuses a link that has lost its end or has one character changed', () => {
  const property = fc.property(scenarios, fc.nat(), pick(...'AQgw5_-'), (scenario, position, char) => {
    const fragment = encodeFragment(scenario);
    const at = position % fragment.length;
    expect(() => decodeLink(`#${fragment.slice(0, at)}`)).toThrow(InputError);
    fc.pre(fragment[at] !== char);
    expect(() => decodeLink(`#${fragment.slice(0, at)}${char}${fragment.slice(at + 1)}`)).toThrow(InputError);
  });
  fc.assert(property, SETTINGS);
});
