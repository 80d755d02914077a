/** cliui ships no types. This is the part that help uses. */
declare module 'cliui' {
  interface Column {
    text: string;
    width?: number;
    padding?: [top: number, right: number, bottom: number, left: number];
  }

  export default function cliui(options: { width: number }): { div(...columns: Column[]): void; toString(): string };
}
