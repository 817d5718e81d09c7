import { createContext } from 'svelte';

/** Offers a canvas to the planner as a PNG file. */
export const [getSavePicture, setSavePicture] =
  createContext<(title: string, canvas: HTMLCanvasElement) => void>();
