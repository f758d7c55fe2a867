// out[0 .. n] = a[0 .. n] * b (sign = 0), or out + a * b (sign = 1), or out - a * b (sign = -1).
// Returns the limb carried or borrowed. With sign = 0, out may equal a.
// rdi = out, rsi = a, rdx = b, rcx = n. The carry chains bound it at one cycle a limb.
//
// The product forms on the ADOX chain and meets out on the ADCX chain. ADCX cannot subtract,
// so out - p is computed as out + not(p) + 1. The loop takes eight limbs a turn; the first turn
// is entered part-way, with both pointers moved back by the limbs that it skips.
.macro lw_limb j, high, below
2\j:
    mulx \high, r8, qword ptr [rsi + 8 * \j]
    adox r8, \below
    .if {sign} == -1
    not r8
    .endif
    .if {sign} != 0
    adcx r8, qword ptr [rdi + 8 * \j]
    .endif
    mov qword ptr [rdi + 8 * \j], r8
.endm
// TEST clears both carry flags.
.macro lw_enter even, odd
    test r11b, 1
    .if {sign} == -1
    stc
    .endif
    jz 2\even\()f
    jmp 2\odd\()f
.endm
    lw_prologue
    xor eax, eax
    xor r9d, r9d
    test rcx, rcx
    jz 7f
    mov r11, rcx
    neg r11
    and r11d, 7
    add rcx, r11
    shr rcx, 3
    lea r8d, [8 * r11]
    sub rsi, r8
    sub rdi, r8
    test r11b, 4
    jnz 4f
    test r11b, 2
    jnz 3f
    lw_enter 0, 1
3:
    lw_enter 2, 3
4:
    test r11b, 2
    jnz 5f
    lw_enter 4, 5
5:
    lw_enter 6, 7

    .p2align 4
    lw_limb 0, r9, rax
    lw_limb 1, rax, r9
    lw_limb 2, r9, rax
    lw_limb 3, rax, r9
    lw_limb 4, r9, rax
    lw_limb 5, rax, r9
    lw_limb 6, r9, rax
    lw_limb 7, rax, r9
    lea rcx, [rcx - 1]
    jrcxz 6f
    lea rsi, [rsi + 64]
    lea rdi, [rdi + 64]
    jmp 20b
6:
    adox rax, rcx
    .if {sign} == -1
    cmc
    .endif
    adcx rax, rcx
7:
    lw_return
.purgem lw_limb
.purgem lw_enter
