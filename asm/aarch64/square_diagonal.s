// out[0 .. 2n] = 2 * out[0 .. 2n] + the squares a[i]^2 * 2^(128 i).
// x0 = out, x1 = a, x2 = n >= 1.
    lw_prologue
    adds x7, xzr, xzr
2:
    ldr x4, [x1], #8
    sub x2, x2, #1
    lw_diagonal x4
    cbnz x2, 2b
    lw_return
