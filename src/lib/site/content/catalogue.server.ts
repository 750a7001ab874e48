import type { Component } from 'svelte';
import { TOPICS } from '../../engines/topics.ts';
import type { Link, OriginalDocument, Section } from './page.ts';

/** `content/<section>/topic.json` */
interface SectionFile {
  title: string;
  shortTitle: string;
  blurb: string;
  order: number;
  documents?: Record<string, OriginalDocument>;
  /** The scenarios in the workbench's Examples menu. */
  examples?: string[];
  /** What the paste box offers to a reader with no file at hand. `file` lies among the scenarios. */
  sample?: { title: string; file: string };
}

export interface FrontMatter {
  title: string;
  question: string;
  order: number;
  scenario?: string;
  at?: string | number;
  panels?: string[];
  documents?: string[];
  paste?: boolean;
}

export interface PageSource extends Link {
  section: string;
  /** Absent for the section's overview. */
  name: string | undefined;
  front: FrontMatter;
  component: Component;
}

const SECTION_FILES = import.meta.glob<SectionFile>('/content/*/topic.json', {
  eager: true,
  import: 'default',
});
const PAGE_FILES = import.meta.glob<{ default: Component; metadata: FrontMatter }>('/content/*/*.md');

export function sectionFile(section: string): SectionFile {
  return SECTION_FILES[`/content/${section}/topic.json`];
}

export const SECTIONS: Section[] = Object.entries(SECTION_FILES)
  .sort(([, a], [, b]) => a.order - b.order)
  .map(([file, { title, shortTitle, blurb }]) => {
    const id = file.split('/')[2];
    return { id, path: `/${id}/`, title, shortTitle, blurb, isTopic: TOPICS.some((topic) => topic === id) };
  });

/** A section's pages in reading order. */
export async function pagesOf(section: string): Promise<PageSource[]> {
  const files = Object.entries(PAGE_FILES).filter(([file]) => file.startsWith(`/content/${section}/`));
  const pages = files.map(async ([file, load]) => {
    const { default: component, metadata: front } = await load();
    if (!front?.title || !front.question)
      throw new Error(`${file} needs a title and a question in valid front matter.`);
    const stem = file.slice(file.lastIndexOf('/') + 1, -'.md'.length);
    const name = stem === 'index' ? undefined : stem;
    return {
      section,
      name,
      front,
      component,
      title: front.title,
      path: `/${section}/${name ? `${name}/` : ''}`,
    };
  });
  return (await Promise.all(pages)).sort((a, b) => a.front.order - b.front.order);
}

/** What a section's navigation lists. */
export async function contentsOf({ id, isTopic }: Section): Promise<Link[]> {
  const pages = (await pagesOf(id)).map(({ title, path }) => ({ title, path }));
  return isTopic ? [...pages, { title: 'Exercises', path: `/${id}/exercises/` }] : pages;
}
