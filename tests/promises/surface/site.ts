import { existsSync, readdirSync } from 'node:fs';
import { ENGINE_LOADERS, TOPICS } from '../../../src/lib/engines/topics.ts';

const filesIn = (folder: string) =>
  (readdirSync(folder, { recursive: true }) as string[]).map((file) => file.replaceAll('\\', '/'));

/** Saved progress is kept under these. */
export function exerciseIds(): string[] {
  return filesIn('content').flatMap((file) => {
    const [, topic, name] = /^([^/]+)\/exercises\/\d+-([^/]+)\/index\.md$/.exec(file) ?? [];
    return topic ? [`${topic}/${name}`] : [];
  });
}

function routes(): string[] {
  const patterns = filesIn('src/routes')
    .filter((file) => file.endsWith('+page.svelte'))
    .map((file) => `/${file.replace(/\(\w+\)\/|\+page\.svelte/g, '').replace(/\[+\w+\]+/g, '*')}`);
  const pages = filesIn('content')
    .filter(
      (file) => /^[^/]+\/[^/]+\.md$/.test(file) && existsSync(`content/${file.split('/')[0]}/topic.json`),
    )
    .map((file) => `/${file.replace(/(\/index)?\.md$/, '')}/`);
  const lists = TOPICS.map((topic) => `/${topic}/exercises/`);
  return [
    ...patterns,
    ...pages,
    ...lists,
    ...exerciseIds().map((id) => `/${id.replace('/', '/exercises/')}/`),
  ];
}

export async function siteSurface(): Promise<string[]> {
  const rules = TOPICS.map(async (topic) =>
    Object.keys((await ENGINE_LOADERS[topic]()).RULES).map((id) => `rule ${topic} ${id}`),
  );
  return [
    ...(await Promise.all(rules)).flat(),
    ...exerciseIds().map((id) => `exercise ${id}`),
    ...routes().map((route) => `route ${route}`),
  ];
}
