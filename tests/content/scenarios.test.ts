import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { publicProgram } from '../../scripts/public-api.ts';
import { ENGINE_LOADERS, TOPICS } from '../../src/lib/engines/topics.ts';
import { rulesOf } from '../../src/lib/site/content/render.server.ts';
import { exampleGroups } from '../../src/lib/site/content/samples.server.ts';
import { prepare } from '../../src/lib/site/content/scenarios.server.ts';

test.each(TOPICS)('every rule of %s is an anchor in its pages', async (topic) => {
  const { RULES } = await ENGINE_LOADERS[topic]();
  expect(Object.keys(await rulesOf(topic))).toEqual(expect.arrayContaining(Object.keys(RULES)));
});

describe.each(exampleGroups())('the examples of $title', ({ examples }) => {
  test.each(examples)('$title runs to its end', async (example) => {
    expect((await prepare(example)).showing.outline.stepCount).toBeGreaterThan(1);
  });
});

test('a scenario that errs fails the build', async () => {
  await expect(prepare({ title: 'Bad', script: '\nnull.x', files: [] })).rejects.toThrow(
    /"Bad" fails on line 2/,
  );
});

test('no script under content/ would show a type error in the editor', () => {
  const scripts = ts.sys
    .readDirectory('content', ['.ts'])
    .filter((file) => /\/(scenarios|exercises)\//.test(file));
  const program = ts.createProgram(scripts, {
    ...publicProgram().getCompilerOptions(),
    declaration: false,
    emitDeclarationOnly: false,
    noEmit: true,
    rootDir: undefined,
    paths: {
      'kernel-playground/expect': [`${process.cwd()}/src/lib/runtime/expect/index.ts`],
      'kernel-playground/*': [`${process.cwd()}/src/lib/engines/*/index.ts`],
    },
  });
  const complaints = scripts
    .flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)))
    .map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`)
    // The editor declares a scenario's text files for itself.
    .filter((complaint) => !complaint.includes("Cannot find module './"));
  expect(scripts.length).toBeGreaterThan(50);
  expect(complaints).toEqual([]);
});
