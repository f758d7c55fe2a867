// out[0 .. n + k] = a[0 .. n] * b[0 .. k], plus out[0 .. n] if add = 1.
// x0 = out, x1 = a, x2 = n, x3 = b.
    lw_prologue {k}
    lw_load_strip {k}, x3
    lw_clear_window {k}
    lw_rows {k}, {add}
    lw_window st, {k}, x0
    lw_return {k}
