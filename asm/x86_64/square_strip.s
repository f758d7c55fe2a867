// out[0 .. n + k] = the products a[i] * a[j] with i < j < n and i < k, plus out[0 .. n] if add = 1.
// rdi = out, rsi = a, rdx = n >= k.
    lw_prologue {k}
    lea rbp, [rsi + 8 * rdx]
    mov rcx, rsi
    lw_triangle {k}, {add}, rdi
    add rsi, 8 * {k}
    add rdi, 8 * {k}
    lw_rows {k}, {add}
    lw_store_window {k}, rdi, 0
    lw_return {k}
