// k Montgomery steps: adds to t[0 .. n] the multiple of m[0 .. n] that clears t[0 .. k], and
// parks the k limbs that belong at t[n .. n + k] in the cleared ones.
// x0 = t, x1 = m, x2 = n >= k, x3 = -1/m mod 2^64.
    lw_prologue {k}
    lw_load_strip {k}, x1
    lw_window ld, {k}, x0
    lw_montgomery_rows {k}, 1

    // The quotient limbs now multiply the rest of the modulus.
    mov x3, x0
    lw_load_strip {k}, x3
    add x0, x0, #(8*{k})
    add x1, x1, #(8*{k})
    sub x2, x2, #{k}
    lw_rows {k}, 1
    lw_window st, {k}, x3
    lw_return {k}
