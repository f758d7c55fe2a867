// out[0 .. n] = a[0 .. n] + or - b[0 .. n]; returns the carry or borrow. out may equal a or b.
// x0 = out, x1 = a, x2 = b, x3 = n. The carry chain bounds it at one cycle a limb.
.macro lw_limb left, right
    .if {subtract}
    sbcs \left, \left, \right
    .else
    adcs \left, \left, \right
    .endif
.endm
    lw_prologue
    .if {subtract}
    cmp xzr, xzr
    .else
    cmn xzr, xzr
    .endif
    tbz x3, #0, 2f
    ldr x4, [x1], #8
    ldr x8, [x2], #8
    lw_limb x4, x8
    str x4, [x0], #8
2:
    tbz x3, #1, 3f
    ldp x4, x5, [x1], #16
    ldp x8, x9, [x2], #16
    lw_limb x4, x8
    lw_limb x5, x9
    stp x4, x5, [x0], #16
3:
    lsr x3, x3, #2
    cbz x3, 5f
4:
    ldp x4, x5, [x1]
    ldp x8, x9, [x2]
    ldp x6, x7, [x1, #16]
    ldp x10, x11, [x2, #16]
    add x1, x1, #32
    add x2, x2, #32
    lw_limb x4, x8
    lw_limb x5, x9
    lw_limb x6, x10
    lw_limb x7, x11
    stp x4, x5, [x0]
    stp x6, x7, [x0, #16]
    add x0, x0, #32
    sub x3, x3, #1
    cbnz x3, 4b
5:
    .if {subtract}
    cset x0, cc
    .else
    cset x0, cs
    .endif
    lw_return
.purgem lw_limb
