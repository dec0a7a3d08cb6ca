;; A convolution's inner loops in WebAssembly SIMD. Pixels hold their channels side by side, in 16
;; bits with 8 after the point; weights have 12 after the point. One instruction then multiplies
;; eight pairs, which is twice what floats allow. Addresses and steps are in bytes.
(module
  (import "env" "memory" (memory 1))

  ;; Computes eight channels of one row of output, four pixels at a time.
  (func (export "row")
    (param $in i32) (param $inStep i32)     ;; the first pixel's window, and the step to the next
    (param $taps i32) (param $tapsEnd i32)  ;; the offset of each pixel of a window
    (param $pixelBytes i32)                 ;; the size of an input pixel
    (param $weights i32)                    ;; eight biases, then 16 weights for each pair read
    (param $out i32) (param $outStep i32) (param $outEnd i32)
    (param $floor i32)                      ;; 0 for a ReLU
    (local $tap i32) (local $at i32) (local $end i32) (local $weight i32)
    (local $step2 i32) (local $step3 i32)
    (local $half v128) (local $x v128) (local $wa v128) (local $wb v128)
    (local $a0 v128) (local $a1 v128) (local $a2 v128) (local $a3 v128)
    (local $b0 v128) (local $b1 v128) (local $b2 v128) (local $b3 v128)

    (local.set $half (i32x4.splat (i32.const 2048)))  ;; so that the shift below rounds
    (local.set $step2 (i32.mul (local.get $inStep) (i32.const 2)))
    (local.set $step3 (i32.mul (local.get $inStep) (i32.const 3)))
    (loop $pixels
      (local.set $a0 (local.tee $a1 (local.tee $a2 (local.tee $a3
        (i32x4.add (local.get $half) (v128.load (local.get $weights)))))))
      (local.set $b0 (local.tee $b1 (local.tee $b2 (local.tee $b3
        (i32x4.add (local.get $half) (v128.load offset=16 (local.get $weights)))))))
      (local.set $weight (local.get $weights))
      (local.set $tap (local.get $taps))
      (loop $window
        (local.set $at (i32.add (local.get $in) (i32.load (local.get $tap))))
        (local.set $end (i32.add (local.get $at) (local.get $pixelBytes)))
        (loop $channels
          (local.set $weight (i32.add (local.get $weight) (i32.const 32)))
          (local.set $wa (v128.load (local.get $weight)))
          (local.set $wb (v128.load offset=16 (local.get $weight)))

          (local.set $x (v128.load32_splat (local.get $at)))
          (local.set $a0 (i32x4.add (local.get $a0)
            (i32x4.dot_i16x8_s (local.get $x) (local.get $wa))))
          (local.set $b0 (i32x4.add (local.get $b0)
            (i32x4.dot_i16x8_s (local.get $x) (local.get $wb))))

          (local.set $x (v128.load32_splat (i32.add (local.get $at) (local.get $inStep))))
          (local.set $a1 (i32x4.add (local.get $a1)
            (i32x4.dot_i16x8_s (local.get $x) (local.get $wa))))
          (local.set $b1 (i32x4.add (local.get $b1)
            (i32x4.dot_i16x8_s (local.get $x) (local.get $wb))))

          (local.set $x (v128.load32_splat (i32.add (local.get $at) (local.get $step2))))
          (local.set $a2 (i32x4.add (local.get $a2)
            (i32x4.dot_i16x8_s (local.get $x) (local.get $wa))))
          (local.set $b2 (i32x4.add (local.get $b2)
            (i32x4.dot_i16x8_s (local.get $x) (local.get $wb))))

          (local.set $x (v128.load32_splat (i32.add (local.get $at) (local.get $step3))))
          (local.set $a3 (i32x4.add (local.get $a3)
            (i32x4.dot_i16x8_s (local.get $x) (local.get $wa))))
          (local.set $b3 (i32x4.add (local.get $b3)
            (i32x4.dot_i16x8_s (local.get $x) (local.get $wb))))

          (local.set $at (i32.add (local.get $at) (i32.const 4)))
          (br_if $channels (i32.lt_u (local.get $at) (local.get $end))))
        (local.set $tap (i32.add (local.get $tap) (i32.const 4)))
        (br_if $window (i32.lt_u (local.get $tap) (local.get $tapsEnd))))

      (local.set $x (i16x8.splat (local.get $floor)))
      (v128.store (local.get $out) (i16x8.max_s (local.get $x) (i16x8.narrow_i32x4_s
        (i32x4.shr_s (local.get $a0) (i32.const 12)) (i32x4.shr_s (local.get $b0) (i32.const 12)))))
      (local.set $out (i32.add (local.get $out) (local.get $outStep)))
      (v128.store (local.get $out) (i16x8.max_s (local.get $x) (i16x8.narrow_i32x4_s
        (i32x4.shr_s (local.get $a1) (i32.const 12)) (i32x4.shr_s (local.get $b1) (i32.const 12)))))
      (local.set $out (i32.add (local.get $out) (local.get $outStep)))
      (v128.store (local.get $out) (i16x8.max_s (local.get $x) (i16x8.narrow_i32x4_s
        (i32x4.shr_s (local.get $a2) (i32.const 12)) (i32x4.shr_s (local.get $b2) (i32.const 12)))))
      (local.set $out (i32.add (local.get $out) (local.get $outStep)))
      (v128.store (local.get $out) (i16x8.max_s (local.get $x) (i16x8.narrow_i32x4_s
        (i32x4.shr_s (local.get $a3) (i32.const 12)) (i32x4.shr_s (local.get $b3) (i32.const 12)))))
      (local.set $out (i32.add (local.get $out) (local.get $outStep)))

      (local.set $in (i32.add (local.get $in) (i32.mul (local.get $inStep) (i32.const 4))))
      (br_if $pixels (i32.lt_u (local.get $out) (local.get $outEnd))))))
