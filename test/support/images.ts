import { createCanvas } from '@napi-rs/canvas';

export function image(width, height, draw, format = 'png') {
  const canvas = createCanvas(width, height);
  draw(canvas.getContext('2d'));
  return canvas.encode(format);
}

/** Each character as a square of its colour. Those with none are left clear. */
export const pixelArt = (rows, scale, colours, format = 'png') =>
  image(
    rows[0].length * scale,
    rows.length * scale,
    (context) => {
      for (const [y, row] of rows.entries()) {
        for (const [x, cell] of [...row].entries()) {
          context.fillStyle = colours[cell] ?? 'transparent';
          context.fillRect(x * scale, y * scale, scale, scale);
        }
      }
    },
    format,
  );

/** A smooth ring off the middle of a wide picture. */
export const ring = (ink, paper, format = 'png') =>
  image(
    601,
    400,
    (context) => {
      context.fillStyle = paper;
      context.fillRect(0, 0, 601, 400);
      context.strokeStyle = ink;
      context.lineWidth = 70;
      context.arc(200, 190, 110, 0, 2 * Math.PI);
      context.stroke();
    },
    format,
  );
