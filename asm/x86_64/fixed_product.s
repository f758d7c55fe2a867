// out[0 .. 2k] = a[0 .. k] * b[0 .. k], unrolled. With square = 1, b must equal a.
// rdi = out, rsi = a, rdx = b.
    lw_prologue {k}
    mov rcx, rdx
    .if {square}
    lw_fixed_square {k}, rdi
    .else
    lw_fixed_product {k}, rdi
    .endif
    lw_return {k}
