// out[0 .. n] = a[0 .. n] + or - b[0 .. n]; returns the carry or borrow. out may equal a or b.
// rdi = out, rsi = a, rdx = b, rcx = n. The carry chain bounds it at one cycle a limb.
//
// The loop takes eight limbs a turn; the first turn is entered part-way, with the pointers moved back
// by the limbs that it skips.
.macro lw_limb j
2\j:
    mov r8, qword ptr [rsi + 8 * \j]
    .if {subtract}
    sbb r8, qword ptr [rdx + 8 * \j]
    .else
    adc r8, qword ptr [rdx + 8 * \j]
    .endif
    mov qword ptr [rdi + 8 * \j], r8
.endm
// TEST clears the carry.
.macro lw_enter even, odd
    test r9b, 8
    jz 2\even\()f
    jmp 2\odd\()f
.endm
    lw_prologue
    xor eax, eax
    imul r9d, ecx, -8
    add rcx, 7
    shr rcx, 3
    jz 6f
    and r9d, 56
    jz 20f
    sub rsi, r9
    sub rdx, r9
    sub rdi, r9
    test r9b, 32
    jnz 4f
    test r9b, 16
    jz 21f
    lw_enter 2, 3
4:
    test r9b, 16
    jnz 5f
    lw_enter 4, 5
5:
    lw_enter 6, 7

    .p2align 4
    .irp j, 0, 1, 2, 3, 4, 5, 6, 7
    lw_limb \j
    .endr
    lea rsi, [rsi + 64]
    lea rdx, [rdx + 64]
    lea rdi, [rdi + 64]
    dec rcx
    jnz 20b
    setc al
6:
    lw_return
.purgem lw_limb
.purgem lw_enter
