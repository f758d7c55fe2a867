// out[0 .. 2k] = a[0 .. k] * b[0 .. k], unrolled. With square = 1, b must equal a.
// x0 = out, x1 = a, x2 = b.
    lw_prologue {k}
    lw_load_strip {k}, x2
    lw_fixed_product {k}, {square}
    lw_return {k}
