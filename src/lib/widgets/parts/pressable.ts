import type { SVGAttributes } from 'svelte/elements';

/** Attributes that make a shape in an SVG a button, for pointer, keyboard and screen reader. */
export function pressable(label: string, onpress: () => void): SVGAttributes<SVGElement> {
  return {
    role: 'button',
    tabindex: 0,
    'aria-label': label,
    onclick: onpress,
    onkeydown(event) {
      if (event.key !== 'Enter' && event.key !== ' ') return;
      event.preventDefault();
      onpress();
    },
  };
}

const ARROW_MOVES: Partial<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowUp: -1,
  ArrowRight: 1,
  ArrowDown: 1,
};

/** Lets the arrow keys move between the buttons of a group, so that the group needs only one tab stop. */
export function moveFocusByArrows(event: KeyboardEvent & { currentTarget: Element }): void {
  const move = ARROW_MOVES[event.key];
  const buttons = [...event.currentTarget.querySelectorAll<SVGElement>('[role=button]')];
  const at = buttons.indexOf(event.target as SVGElement);
  if (move === undefined || at < 0) return;
  event.preventDefault();
  buttons[at + move]?.focus();
}
