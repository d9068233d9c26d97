import { readFileSync } from 'node:fs';
import { parse, type Font } from 'opentype.js';
import { fontFile } from './libraries';

let loaded: Font | undefined;

export function textWidth(text: string, fontSize: number): number {
  const font = (loaded ??= parse(new Uint8Array(readFileSync(fontFile())).buffer, {
    lowMemory: true,
  }));
  const advances = Array.from(text, (character) => font.charToGlyph(character).advanceWidth ?? 0);
  return (fontSize * advances.reduce((sum, advance) => sum + advance, 0)) / font.unitsPerEm;
}
