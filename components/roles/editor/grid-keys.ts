import type { KeyboardEvent } from "react";

const cellsIn = (row: Element | null | undefined): HTMLElement[] => [...(row?.querySelectorAll<HTMLElement>("button") ?? [])];
const middleOf = (cell: Element): number => cell.getBoundingClientRect().left + cell.clientWidth / 2;

/** Arrow keys move between the cells of the grid. */
export function moveBetweenCells(event: KeyboardEvent): void {
  const from = event.target as HTMLElement;
  const row = from.closest("tr");
  const beside = (step: number): HTMLElement | undefined => cellsIn(row)[cellsIn(row).indexOf(from) + step];
  const nearestIn = (other: Element | null | undefined): HTMLElement | undefined =>
    cellsIn(other).sort((a, b) => Math.abs(middleOf(a) - middleOf(from)) - Math.abs(middleOf(b) - middleOf(from)))[0];
  const to = new Map([
    ["ArrowLeft", () => beside(-1)],
    ["ArrowRight", () => beside(1)],
    ["ArrowUp", () => nearestIn(row?.previousElementSibling)],
    ["ArrowDown", () => nearestIn(row?.nextElementSibling)],
  ]).get(event.key)?.();
  if (!to) return;
  event.preventDefault();
  to.focus();
}
