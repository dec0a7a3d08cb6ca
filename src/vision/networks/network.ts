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

/** A tensor in the kernel's memory, with a border of zeros. Offsets are counted in 16-bit words. */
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

const WORD_BYTES = 2;
/** The value 1 in the kernel's fixed point, which has 8 bits after the point. */
const FIXED_POINT_ONE = 256;
const PAGE_BYTES = 65_536;
/** As the floor of a layer's outputs, this turns the ReLU off. */
const MIN_INT16 = -(2 ** 15);
/** The kernel computes this many channels, of this many pixels, at once. */
const KERNEL_BLOCK = { channels: 8, pixels: 4 };
/** No convolution's window reaches further than this from its centre. */
const BORDER_PX = 2;
/** Memory begins with room for a window's offsets. The weights come next, and then the planes. */
const WEIGHTS_OFFSET = 64;

const { resolve } = createRequire(import.meta.url);

/**
 * A stack of convolutions, each but the last followed by a ReLU. Its file holds the length of a
 * JSON list of layers, that list, and then for each block of eight channels of each layer: the
 * 32-bit biases, and the 16-bit weights by window row, window column, pair of inputs, channel and
 * input. All is little-endian, in the fixed point of convolution.wat.
 */
export class ConvolutionalNetwork {
  private readonly memory = new WebAssembly.Memory({ initial: 1 });
  private readonly kernel = new WebAssembly.Instance(
    new WebAssembly.Module(readFileSync(resolve('#convolution'))),
    { env: { memory: this.memory } },
  ).exports;
  private readonly layers: readonly Layer[];
  private readonly planesOffset: number;

  constructor(name: string) {
    const file = readFileSync(resolve(`#assets/vision/${name}.bin`));
    const bodyOffset = 4 + file.readUInt32LE(0);
    this.layers = JSON.parse(file.toString('utf8', 4, bodyOffset));
    this.planesOffset = WEIGHTS_OFFSET + (file.length - bodyOffset) / WORD_BYTES;
    new Uint8Array(this.getWords(this.planesOffset).buffer).set(
      file.subarray(bodyOffset),
      WORD_BYTES * WEIGHTS_OFFSET,
    );
  }

  run(input: Tensor): Tensor {
    // The kernel reads channels in pairs, so the first layer may have one more than the input.
    let plane = this.allocate(this.planesOffset, { ...input, channels: this.layers[0].inputs });
    for (let y = 0, i = 0, words = this.getWords(); y < input.height; y++) {
      for (
        let x = 0, at = plane.origin + y * plane.rowStep;
        x < input.width;
        x++, at += plane.channels
      ) {
        for (let c = 0; c < input.channels; c++)
          words[at + c] = FIXED_POINT_ONE * input.values[i++];
      }
    }

    let weights = WEIGHTS_OFFSET;
    for (const layer of this.layers) {
      plane = this.convolve(plane, layer, weights);
      weights += layer.outputs * (2 + layer.inputs * layer.size ** 2);
    }

    const { width, height, channels, origin, rowStep } = plane;
    const values = new Float32Array(width * height * channels);
    for (let y = 0, i = 0, words = this.getWords(); y < height; y++) {
      for (let at = origin + y * rowStep, end = at + width * channels; at < end; at++) {
        values[i++] = words[at] / FIXED_POINT_ONE;
      }
    }
    return { width, height, channels, values };
  }

  private convolve(from: Plane, layer: Layer, weights: number): Plane {
    const { inputs, outputs, size, stride, dilationX, dilationY } = layer;
    const [width, height] = [Math.ceil(from.width / stride), Math.ceil(from.height / stride)];
    const to = this.allocate(from.end, { width, height, channels: outputs });
    const words = this.getWords();
    const taps = new Int32Array(words.buffer, 0, size * size);
    for (const tap of taps.keys()) {
      const [dx, dy] = [(tap % size) - (size >> 1), Math.floor(tap / size) - (size >> 1)];
      taps[tap] = WORD_BYTES * (dy * dilationY * from.rowStep + dx * dilationX * inputs);
    }

    const floor = layer === this.layers.at(-1) ? MIN_INT16 : 0;
    for (let y = 0; y < height; y++) {
      const row = to.origin + y * to.rowStep;
      for (let channel = 0; channel < outputs; channel += KERNEL_BLOCK.channels) {
        this.kernel.row(
          WORD_BYTES * (from.origin + y * stride * from.rowStep),
          WORD_BYTES * stride * inputs,
          0,
          taps.byteLength,
          WORD_BYTES * inputs,
          WORD_BYTES * (weights + channel * (2 + inputs * taps.length)),
          WORD_BYTES * (row + channel),
          WORD_BYTES * outputs,
          WORD_BYTES * (row + width * outputs),
          floor,
        );
      }
      // The last block of pixels may have run over into the border.
      words.fill(0, row + width * outputs, row + (width + KERNEL_BLOCK.pixels) * outputs);
    }
    return to;
  }

  private allocate(start: number, { width, height, channels }: Omit<Tensor, 'values'>): Plane {
    const rowStep = (width + 2 * BORDER_PX + 2 * KERNEL_BLOCK.pixels) * channels;
    const end = start + (height + 2 * BORDER_PX) * rowStep;
    this.getWords(end).fill(0, start, end);
    return {
      width,
      height,
      channels,
      rowStep,
      end,
      origin: start + BORDER_PX * (rowStep + channels),
    };
  }

  /** Returns the memory as words, after growing it if necessary to hold this many. */
  private getWords(needed = 0): Int16Array {
    const missingBytes = WORD_BYTES * needed - this.memory.buffer.byteLength;
    if (missingBytes > 0) this.memory.grow(Math.ceil(missingBytes / PAGE_BYTES));
    return new Int16Array(this.memory.buffer);
  }
}

export const sigmoid = (logit: number): number => 1 / (1 + Math.exp(-logit));

export function softmax(logits: readonly number[]): number[] {
  const max = Math.max(...logits);
  const weights = logits.map((logit) => Math.exp(logit - max));
  const total = sum(weights);
  return weights.map((weight) => weight / total);
}
