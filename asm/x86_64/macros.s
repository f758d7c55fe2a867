// Macros shared by the strip and fixed-size kernels. `purge.s` forgets them again.
//
// These kernels multiply by up to eight limbs at once. The running sum lives in a window of k
// registers, r8 (lowest) to r15. A row adds rdx * [rcx .. rcx + 8k] to the window, moves its
// finished lowest limb to rbx, and slides the rest down one register, which MULX does for free
// by writing each high half over the register just consumed. Low halves ride the ADCX chain and
// the old window rides the ADOX chain. Window + limb + product < 2^(64(k + 1)), so no carry
// leaves a row, and rows overlap in the pipeline because each starts with fresh flags.

.macro lw_clear_window k
    .irp n, 8, 9, 10, 11, 12, 13, 14, 15
    .if \n < 8 + \k
    xor r\n, r\n
    .endif
    .endr
.endm

// Applies `op register, limb` to the window and the k limbs from base[first].
.macro lw_read_window op, k, base, first
    .irp n, 8, 9, 10, 11, 12, 13, 14, 15
    .if \n < 8 + \k
    \op r\n, qword ptr [\base + 8 * (\first + \n - 8)]
    .endif
    .endr
.endm

.macro lw_store_window k, base, first
    .irp n, 8, 9, 10, 11, 12, 13, 14, 15
    .if \n < 8 + \k
    mov qword ptr [\base + 8 * (\first + \n - 8)], r\n
    .endif
    .endr
.endm

.macro lw_step k, j, below, here, above
    .if \j < \k
    mulx \here, rax, qword ptr [rcx + 8 * \j]
    adcx \below, rax
    .if \j + 1 < \k
    adox \here, \above
    .else
    mov eax, 0
    adox \here, rax
    adcx \here, rax
    .endif
    .endif
.endm

// One row, entered with both carry flags clear. With add = 1 the limb at [address] joins the sum.
.macro lw_row_body k, add, address:vararg
    mov rbx, r8
    .if \add
    adox rbx, qword ptr [\address]
    .endif
    lw_step \k, 0, rbx, r8, r9
    lw_step \k, 1, r8, r9, r10
    lw_step \k, 2, r9, r10, r11
    lw_step \k, 3, r10, r11, r12
    lw_step \k, 4, r11, r12, r13
    lw_step \k, 5, r12, r13, r14
    lw_step \k, 6, r13, r14, r15
    lw_step \k, 7, r14, r15, r15
.endm

.macro lw_row k, add, base=rdi, at=0
    xor eax, eax
    lw_row_body \k, \add, \base + 8 * \at
.endm

// A row for each limb from rsi up to rbp, finishing one limb at rdi each, and moves rdi past them.
// rbp becomes an offset that counts up to zero; until it gets there, adding to it clears the flags.
.macro lw_rows k, add
    xchg rsi, rbp
    sub rbp, rsi
    sub rdi, rbp
    test rbp, rbp
    jz 3f
    .p2align 4
2:
    mov rdx, qword ptr [rsi + rbp]
    lw_row_body \k, \add, rdi + rbp
    mov qword ptr [rdi + rbp], rbx
    add rbp, 8
    jnz 2b
3:
.endm

// The products rcx[i] * rcx[j] for i < j < k, by rows of growing width. Finishes out[0 .. k].
.macro lw_triangle k, add, out
    lw_clear_window \k
    .if \add == 0
    mov qword ptr [\out], r8
    .endif
    .irp j, 1, 2, 3, 4, 5, 6, 7
    .if \j < \k
    mov rdx, qword ptr [rcx + 8 * \j]
    lw_row \j, \add, \out, \j
    mov qword ptr [\out + 8 * \j], rbx
    .endif
    .endr
.endm

// Doubles out[2j] and out[2j + 1] on the ADCX chain and adds a[j]^2 on the ADOX chain.
.macro lw_diagonal out, a, j
    mov rdx, qword ptr [\a + 8 * \j]
    mulx rdx, rax, rdx
    mov r8, qword ptr [\out + 16 * \j]
    mov r9, qword ptr [\out + 16 * \j + 8]
    adcx r8, r8
    adox r8, rax
    adcx r9, r9
    adox r9, rdx
    mov qword ptr [\out + 16 * \j], r8
    mov qword ptr [\out + 16 * \j + 8], r9
.endm

// out[0 .. 2k] = rsi[0 .. k] * rcx[0 .. k]
.macro lw_fixed_product k, out
    lw_clear_window \k
    .irp j, 0, 1, 2, 3, 4, 5, 6, 7
    .if \j < \k
    mov rdx, qword ptr [rsi + 8 * \j]
    lw_row \k, 0
    mov qword ptr [\out + 8 * \j], rbx
    .endif
    .endr
    lw_store_window \k, \out, \k
.endm

// out[0 .. 2k] = rcx[0 .. k]^2
.macro lw_fixed_square k, out
    lw_triangle \k, 0, \out
    lw_store_window \k, \out, \k
    xor eax, eax
    .irp j, 0, 1, 2, 3, 4, 5, 6, 7
    .if \j < \k
    lw_diagonal \out, rcx, \j
    .endif
    .endr
.endm

// k Montgomery steps on the window, for the modulus at rcx with rbp = -1/modulus mod 2^64.
// With keep = 1 the quotient limbs go to rsp[0 .. k].
.macro lw_montgomery_rows k, keep
    .irp j, 0, 1, 2, 3, 4, 5, 6, 7
    .if \j < \k
    mov rdx, r8
    imul rdx, rbp
    .if \keep
    mov qword ptr [rsp + 8 * \j], rdx
    .endif
    lw_row \k, 0
    .endif
    .endr
.endm
