// out[0 .. n + k] = the products a[i] * a[j] with i < j < n and i < k, plus out[0 .. n] if add = 1.
// x0 = out, x1 = a, x2 = n >= k.
    lw_prologue {k}
    lw_load_strip {k}, x1
    lw_triangle {k}, {add}
    add x1, x1, #(8*{k})
    sub x2, x2, #{k}
    lw_rows {k}, {add}
    lw_window st, {k}, x0
    lw_return {k}
