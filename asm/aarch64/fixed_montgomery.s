// x = x * y / 2^(64k) mod m, below 2^(64k), unrolled. With square = 1, y must equal x.
// x0 = x, x1 = y, x2 = m, x3 = -1/m mod 2^64.
.macro lw_add_high k, j, here, above, limb, factor, mode
    .if \j < \k
    ldr x5, [sp, #(8*(\k+\j))]
    .if \j == 0
    adds \here, \here, x5
    .else
    adcs \here, \here, x5
    .endif
    .endif
.endm
.macro lw_subtract_masked k, j, here, above, limb, mask, mode
    .if \j < \k
    and x5, \limb, \mask
    .if \j == 0
    subs \here, \here, x5
    .else
    sbcs \here, \here, x5
    .endif
    .endif
.endm
    lw_prologue {k}, (2*{k})
    mov x16, x0
    lw_load_strip {k}, x0
    mov x0, sp
    lw_fixed_product {k}, {square}

    lw_load_strip {k}, x2
    lw_window ld, {k}, sp
    lw_montgomery_rows {k}, 0
    lw_each lw_add_high, {k}, x4, 0
    csetm x4, cs
    lw_each lw_subtract_masked, {k}, x4, 0
    lw_window st, {k}, x16
    lw_return {k}, (2*{k})
.purgem lw_add_high
.purgem lw_subtract_masked
