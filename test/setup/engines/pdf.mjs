import { PDFiumLibrary } from '@hyzyla/pdfium';
import { PNG } from 'pngjs';

/** The pages of a PDF as base64 PNGs, at 96 pixels to the inch. */
export async function picturesOf(pdf) {
  const library = await PDFiumLibrary.init();
  const pictures = [];
  for (const page of (await library.loadDocument(pdf)).pages()) {
    const { width, height, data } = await page.render({ scale: 96 / 72, render: 'bitmap' });
    pictures.push(PNG.sync.write({ width, height, data: Buffer.from(data) }).toString('base64'));
  }
  library.destroy();
  return pictures;
}
