// x = x * y / 2^(64k) mod m, below 2^(64k), unrolled. With square = 1, y must equal x.
// rdi = x, rsi = y, rdx = m, rcx = -1/m mod 2^64.
    lw_prologue {k}, 2*{k}+1
    mov qword ptr [rsp + 16 * {k}], rdx
    mov rbp, rcx
    mov rcx, rdi
    .if {square}
    lw_fixed_square {k}, rsp
    .else
    lw_fixed_product {k}, rsp
    .endif

    mov rcx, qword ptr [rsp + 16 * {k}]
    lw_read_window mov, {k}, rsp, 0
    lw_montgomery_rows {k}, 0
    xor edx, edx
    lw_read_window adc, {k}, rsp, {k}

    // Subtract carry * m. MULX forms each limb of it without touching the borrow.
    adc edx, edx
    .irp n, 8, 9, 10, 11, 12, 13, 14, 15
    .if \n < 8 + {k}
    mulx rbx, rax, qword ptr [rcx + 8 * (\n - 8)]
    sbb r\n, rax
    .endif
    .endr
    lw_store_window {k}, rdi, 0
    lw_return {k}, 2*{k}+1
