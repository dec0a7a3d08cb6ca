import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { sum } from '../../util/numbers.ts';

/** Values for each pixel, row by row, with each pixel's channels side by side. */
export interface Tensor {
  readonly width: number;
  readonly height: number;
  readonly channels: number;
  readonly values: Float32Array;
}

interface Layer {
  readonly inputs: number;
  readonly outputs: number;
  readonly size: number;
  readonly stride: number;
  readonly dilationX: number;
  readonly dilationY: number;
}

/** A tensor in the kernel's memory, with a border of zeros. Places are counted in 16-bit words. */
interface Plane extends Omit<Tensor, 'values'> {
  /** Its first pixel, inside the border. */
  readonly origin: number;
  readonly rowStep: number;
  readonly end: number;
}

/** The part of the runtime's WebAssembly that is used here. Node's own types leave it out. */
declare const WebAssembly: {
  Memory: new (pages: {
    initial: number;
  }) => { readonly buffer: ArrayBuffer; grow(pages: number): void };
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: { row(...args: number[]): void } };
};

const WORD = 2;
/** The word that stands for 1. */
const ONE = 256;
const PAGE = 65_536;
/** The kernel computes this many channels, of this many pixels, at once. */
const BLOCK = { channels: 8, pixels: 4 };
/** No window reaches further than this from its middle. */
const BORDER = 2;
/** Memory begins with room for a window's offsets. The weights come next, and then the planes. */
const WEIGHTS_AT = 64;

const { resolve } = createRequire(import.meta.url);

/**
 * A stack of convolutions, each but the last followed by a ReLU. Its file holds the length of a
 * JSON list of layers, that list, and then for each block of eight channels of each layer: the
 * 32-bit biases, and the 16-bit weights by window row, window column, pair of inputs, channel and
 * input. All is little-endian, in the fixed point of convolution.wat.
 */
export class Network {
  private readonly memory = new WebAssembly.Memory({ initial: 1 });
  private readonly kernel = new WebAssembly.Instance(
    new WebAssembly.Module(readFileSync(resolve('#convolution'))),
    { env: { memory: this.memory } },
  ).exports;
  private readonly layers: readonly Layer[];
  private readonly planesAt: number;

  constructor(name: string) {
    const file = readFileSync(resolve(`#assets/vision/${name}.bin`));
    const bodyAt = 4 + file.readUInt32LE(0);
    this.layers = JSON.parse(file.toString('utf8', 4, bodyAt));
    this.planesAt = WEIGHTS_AT + (file.length - bodyAt) / WORD;
    new Uint8Array(this.words(this.planesAt).buffer).set(file.subarray(bodyAt), WORD * WEIGHTS_AT);
  }

  run(input: Tensor): Tensor {
    // The kernel reads channels in pairs, so the first layer may have one more than the input.
    let plane = this.allocate(this.planesAt, { ...input, channels: this.layers[0].inputs });
    for (let y = 0, i = 0, words = this.words(); y < input.height; y++) {
      for (
        let x = 0, at = plane.origin + y * plane.rowStep;
        x < input.width;
        x++, at += plane.channels
      ) {
        for (let c = 0; c < input.channels; c++) words[at + c] = ONE * input.values[i++];
      }
    }

    let weights = WEIGHTS_AT;
    for (const layer of this.layers) {
      plane = this.convolve(plane, layer, weights);
      weights += layer.outputs * (2 + layer.inputs * layer.size ** 2);
    }

    const { width, height, channels, origin, rowStep } = plane;
    const values = new Float32Array(width * height * channels);
    for (let y = 0, i = 0, words = this.words(); y < height; y++) {
      for (let at = origin + y * rowStep, end = at + width * channels; at < end; at++) {
        values[i++] = words[at] / ONE;
      }
    }
    return { width, height, channels, values };
  }

  private convolve(from: Plane, layer: Layer, weights: number): Plane {
    const { inputs, outputs, size, stride, dilationX, dilationY } = layer;
    const [width, height] = [Math.ceil(from.width / stride), Math.ceil(from.height / stride)];
    const to = this.allocate(from.end, { width, height, channels: outputs });
    const words = this.words();
    const taps = new Int32Array(words.buffer, 0, size * size);
    for (const tap of taps.keys()) {
      const [dx, dy] = [(tap % size) - (size >> 1), Math.floor(tap / size) - (size >> 1)];
      taps[tap] = WORD * (dy * dilationY * from.rowStep + dx * dilationX * inputs);
    }

    const floor = layer === this.layers.at(-1) ? -(2 ** 15) : 0;
    for (let y = 0; y < height; y++) {
      const row = to.origin + y * to.rowStep;
      for (let channel = 0; channel < outputs; channel += BLOCK.channels) {
        this.kernel.row(
          WORD * (from.origin + y * stride * from.rowStep),
          WORD * stride * inputs,
          0,
          taps.byteLength,
          WORD * inputs,
          WORD * (weights + channel * (2 + inputs * taps.length)),
          WORD * (row + channel),
          WORD * outputs,
          WORD * (row + width * outputs),
          floor,
        );
      }
      // The last block of pixels may have run over into the border.
      words.fill(0, row + width * outputs, row + (width + BLOCK.pixels) * outputs);
    }
    return to;
  }

  private allocate(start: number, { width, height, channels }: Omit<Tensor, 'values'>): Plane {
    const rowStep = (width + 2 * BORDER + 2 * BLOCK.pixels) * channels;
    const end = start + (height + 2 * BORDER) * rowStep;
    this.words(end).fill(0, start, end);
    return { width, height, channels, rowStep, end, origin: start + BORDER * (rowStep + channels) };
  }

  /** The memory, grown if need be to hold this many words. */
  private words(needed = 0): Int16Array {
    const lacking = WORD * needed - this.memory.buffer.byteLength;
    if (lacking > 0) this.memory.grow(Math.ceil(lacking / PAGE));
    return new Int16Array(this.memory.buffer);
  }
}

export const sigmoid = (logit: number): number => 1 / (1 + Math.exp(-logit));

export function softmax(logits: readonly number[]): number[] {
  const most = Math.max(...logits);
  const weights = logits.map((logit) => Math.exp(logit - most));
  const total = sum(weights);
  return weights.map((weight) => weight / total);
}
