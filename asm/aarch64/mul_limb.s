// out[0 .. n] = a[0 .. n] * b (sign = 0), or out + a * b (sign = 1), or out - a * b (sign = -1).
// Returns the limb carried or borrowed. With sign = 0, out may equal a.
// x0 = out, x1 = a, x2 = b, x3 = n; x15 is the limb carried.
//
// In a block of four limbs, one carry chain joins the halves of the products and a second one
// meets out. Neither chain's flag outlives the block, so blocks overlap in the pipeline.
// With sign = 0 there is one chain, which runs on from block to block: a step less for each.
    lw_prologue
    mov x15, #0
    ands x14, x3, #3
    b.eq 3f
2:
    ldr x4, [x1], #8
    mul x8, x4, x2
    umulh x4, x4, x2
    adds x8, x8, x15
    adc x15, x4, xzr
    .if {sign} == 1
    ldr x4, [x0]
    adds x8, x4, x8
    cinc x15, x15, cs
    .elseif {sign} == -1
    ldr x4, [x0]
    subs x8, x4, x8
    cinc x15, x15, cc
    .endif
    str x8, [x0], #8
    sub x14, x14, #1
    cbnz x14, 2b
3:
    lsr x3, x3, #2
    cbz x3, 5f
    .if {sign} == 0
    cmn xzr, xzr
    .endif
4:
    ldp x4, x5, [x1]
    ldp x6, x7, [x1, #16]
    add x1, x1, #32
    mul x8, x4, x2
    umulh x4, x4, x2
    mul x9, x5, x2
    umulh x5, x5, x2
    mul x10, x6, x2
    umulh x6, x6, x2
    mul x11, x7, x2
    .if {sign} == 0
    adcs x8, x8, x15
    .else
    adds x8, x8, x15
    .endif
    umulh x15, x7, x2
    adcs x9, x9, x4
    adcs x10, x10, x5
    adcs x11, x11, x6
    .if {sign} != 0
    adc x15, x15, xzr
    ldp x4, x5, [x0]
    ldp x6, x7, [x0, #16]
    .endif
    .if {sign} == 1
    adds x8, x4, x8
    adcs x9, x5, x9
    adcs x10, x6, x10
    adcs x11, x7, x11
    cinc x15, x15, cs
    .elseif {sign} == -1
    subs x8, x4, x8
    sbcs x9, x5, x9
    sbcs x10, x6, x10
    sbcs x11, x7, x11
    cinc x15, x15, cc
    .endif
    stp x8, x9, [x0]
    stp x10, x11, [x0, #16]
    add x0, x0, #32
    sub x3, x3, #1
    cbnz x3, 4b
    .if {sign} == 0
    adc x15, x15, xzr
    .endif
5:
    mov x0, x15
    lw_return
