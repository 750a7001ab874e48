import { siteUrl } from '../site-url.ts';

/** A rule as the pages state it. */
export interface RuleText {
  title: string;
  /** The path of its page. */
  page: string;
  /** Made by the build from the site's own pages. It has no links. */
  html: string;
}

const fetched = new Map<string, Promise<Partial<Record<string, RuleText>>>>();

export async function ruleText(topic: string, rule: string): Promise<RuleText | undefined> {
  const rules =
    fetched.get(topic) ?? fetch(siteUrl(`/${topic}/rules.json`)).then((response) => response.json());
  fetched.set(topic, rules);
  rules.catch(() => fetched.delete(topic));
  return (await rules)[rule];
}
