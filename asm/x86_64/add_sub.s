// out[0 .. n] = a[0 .. n] + or - b[0 .. n]; returns the carry or borrow. out may equal a or b.
// rdi = out, rsi = a, rdx = b, rcx = n. The carry chain bounds it at one cycle a limb.
.macro lw_limb j
    mov r8, qword ptr [rsi + 8 * \j]
    .if {subtract}
    sbb r8, qword ptr [rdx + 8 * \j]
    .else
    adc r8, qword ptr [rdx + 8 * \j]
    .endif
    mov qword ptr [rdi + 8 * \j], r8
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
    lw_limb 0
    lw_advance 1
    dec r9d
    jnz 2b
3:
    jrcxz 5f
    .p2align 4
4:
    lw_limb 0
    lw_limb 1
    lw_limb 2
    lw_limb 3
    lw_advance 4
    dec rcx
    jnz 4b
5:
    setc al
    lw_return
.purgem lw_limb
.purgem lw_advance
