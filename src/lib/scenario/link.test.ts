import { deflateRawSync, crc32 } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { decodeLink, encodeFragment, looksLikeLink } from './link.ts';

const MIB = 1 << 20;
const SCENARIO = {
  title: 'Café',
  script: Array.from({ length: 60 }, (_, at) => `console.log(${at ** 5});`).join('\n'),
  files: [{ name: 'dts/board.dts', text: '/ { };' }],
  step: 3,
};
const FRAGMENT = encodeFragment(SCENARIO);
const LINK = `https://example.org/kernel-playground/play/#${FRAGMENT}`;

/** Made from the format's description, with another library's deflate and CRC. */
function linkTo(json) {
  const packed = deflateRawSync(json);
  const bytes = Buffer.concat([Buffer.alloc(8), packed, Buffer.alloc(1)]);
  bytes.writeUInt32LE(bytes.length, 0);
  bytes.writeUInt32LE(crc32(packed), 4);
  return `#v1.${bytes.toString('base64url')}`;
}

describe('a link opens', () => {
  it.each([
    ['whole', LINK],
    ['as only its fragment', FRAGMENT],
    ['made by another program', linkTo(JSON.stringify(SCENARIO))],
    ['wrapped and quoted in a mail', LINK.replace(/.{40}/g, '$&\r\n> ')],
    ['wrapped as quoted-printable', LINK.replace(/.{75}/g, '$&=\n')],
    ['with invisible break points', LINK.replace(/.{50}/g, '$&\u200b\u00ad')],
    ['with encoded line ends', LINK.replace(/.{50}/g, '$&%0D%0A%20')],
    ['percent-encoded', encodeURIComponent(LINK)],
    ['percent-encoded twice', encodeURIComponent(encodeURIComponent(LINK))],
    ['inside a mail filter’s address', `https://filter.example/?url=${encodeURIComponent(LINK)}&data=05`],
    ['with Markdown’s escapes', LINK.replace(/[_-]/g, '\\$&')],
    ['as a Markdown link', `[${LINK}](${LINK})`],
    ['after another #', `About #42: <${LINK}>`],
    ...['.', '...', ',', ').', '!?', '”', '_', '-', ' and more words'].map((end) => [
      `before ${end}`,
      LINK + end,
    ]),
  ])('%s', (_, link) => {
    expect(looksLikeLink(link)).toBe(true);
    expect(decodeLink(link)).toEqual(SCENARIO);
  });
});

describe('a link is refused', () => {
  it.each([
    ['with no fragment', 'https://example.org/play/', '"#v1." is missing'],
    ['cut short', LINK.slice(0, -20), 'cut short'],
    ['cut short with an ellipsis', `${LINK.slice(0, 90)}…`, 'cut short'],
    ['in lower case', LINK.toLowerCase(), /damaged|cut short/],
    [
      'with two parts swapped',
      LINK.slice(0, 90) + LINK.slice(100, 110) + LINK.slice(90, 100) + LINK.slice(110),
      'checksum',
    ],
    ['from a newer version', LINK.replace('#v1.', '#v2.'), 'format version 2, from a newer'],
    ['around something that is not JSON', linkTo('{'), 'does not unpack'],
    ['with no script', linkTo('null'), 'it has no script'],
    ['with a negative step', linkTo('{"script":"","step":-1}'), 'its step'],
    [
      'with a file outside the scenario',
      linkTo('{"script":"","files":[{"name":"../a","text":""}]}'),
      "a file's name",
    ],
  ])('%s', (_, link, message) => {
    expect(() => decodeLink(link)).toThrow(message);
  });
});

describe('the limit of 2 MiB', () => {
  const ofSize = (bytes) => ({
    title: '',
    script: 'x'.repeat(bytes - '{"title":"","script":"","files":[]}'.length),
    files: [],
  });

  it('lets a link of that size be made and opened', () => {
    expect(decodeLink(encodeFragment(ofSize(2 * MIB))).script).toHaveLength(ofSize(2 * MIB).script.length);
  });

  it('refuses to make or open one that is a byte larger', () => {
    expect(() => encodeFragment(ofSize(2 * MIB + 1))).toThrow('limit of 2 MiB');
    expect(() => decodeLink(linkTo(JSON.stringify(ofSize(2 * MIB + 1))))).toThrow('limit of 2 MiB');
  });

  it('stops unpacking there, and never sees what lies further on', () => {
    const bomb = Buffer.alloc(64 * MIB, 'x').fill(0xff, 3 * MIB);
    expect(() => decodeLink(linkTo(bomb))).toThrow('limit of 2 MiB');
  });
});
