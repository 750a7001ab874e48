import { pasteOffer } from '$lib/site/content/samples.server.ts';
import { namedScenario, prepare } from '$lib/site/content/scenarios.server.ts';
import type { PageServerLoad } from './$types';

export const load = (async () => {
  const scenario = {
    ...namedScenario('mailbox', 'in-flight'),
    title: 'Flip a bit of this message, then press Pump',
  };
  const { demo, showing } = await prepare(scenario, undefined, ['link']);
  return { demo, opening: showing, paste: pasteOffer() };
}) satisfies PageServerLoad;
