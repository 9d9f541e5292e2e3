/** The part of gifenc that animation.mjs uses. The package has no types of its own. */
declare module "gifenc" {
  type Palette = number[][];
  type Frame = { palette: Palette; delay: number; transparent: boolean; transparentIndex: number; dispose: number };

  const gifenc: {
    quantize(pixels: Uint8Array, colours: number): Palette;
    applyPalette(pixels: Uint8Array, palette: Palette): Uint8Array;
    GIFEncoder(): {
      writeFrame(indices: Uint8Array, width: number, height: number, frame: Frame): void;
      finish(): void;
      bytes(): Uint8Array;
    };
  };
  export default gifenc;
}
