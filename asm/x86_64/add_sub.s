// out[0 .. n] = a[0 .. n] + or - b[0 .. n]; returns the carry or borrow. out may equal a or b.
// rdi = out, rsi = a, rdx = b, rcx = n. The carry chain bounds it at one cycle a limb.
.macro lw_combine register, j
    .if {subtract}
    sbb \register, qword ptr [rdx + 8 * \j]
    .else
    adc \register, qword ptr [rdx + 8 * \j]
    .endif
.endm
.macro lw_advance limbs
    lea rsi, [rsi + 8 * \limbs]
    lea rdx, [rdx + 8 * \limbs]
    lea rdi, [rdi + 8 * \limbs]
.endm
    lw_prologue
    xor eax, eax
    mov r9d, ecx
    shr rcx, 2
    and r9d, 3
    jz 3f
2:
    mov r8, qword ptr [rsi]
    lw_combine r8, 0
    mov qword ptr [rdi], r8
    lw_advance 1
    dec r9d
    jnz 2b
3:
    jrcxz 5f
    .p2align 4
4:
    .irp n, 8, 9, 10, 11
    mov r\n, qword ptr [rsi + 8 * (\n - 8)]
    .endr
    .irp n, 8, 9, 10, 11
    lw_combine r\n, (\n-8)
    .endr
    .irp n, 8, 9, 10, 11
    mov qword ptr [rdi + 8 * (\n - 8)], r\n
    .endr
    lw_advance 4
    dec rcx
    jnz 4b
5:
    setc al
    lw_return
.purgem lw_combine
.purgem lw_advance
