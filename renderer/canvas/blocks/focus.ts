/** Hands the keyboard to the picture, where the blocks' shortcuts work. */
export function focusPicture(): void {
  document.querySelector<HTMLElement>('.stage')?.focus({ preventScroll: true });
}
