// Long division of a[0 .. rows + k + 2] by d[0 .. k + 2], a quotient limb at a time from the top.
// It stops before a row that has the top limb of d, and returns how many rows are left.
// rdi = a, rsi = d, rdx = rows >= 1, rcx = quotient, r8 = the reciprocal of d's top two limbs.

// One limb of `a -= d * rdx`. `mul_limb.s` explains the chains.
.macro lw_limb j, first, count, high, below
    .if (\j) < (\count)
    mulx \high, r8, qword ptr [rsi + 8 * (\first + \j)]
    adox r8, \below
    not r8
    adcx r8, qword ptr [rdi + 8 * (\first + \j)]
    mov qword ptr [rdi + 8 * (\first + \j)], r8
    .endif
.endm

// `count` limbs of it from `first` on; the limb borrowed is left in rax. rcx is zero.
.macro lw_sub_mul first, count
    xor eax, eax
    stc
    .irp j, 0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34
    lw_limb \j, \first, \count, r9, rax
    lw_limb \j+1, \first, \count, rax, r9
    .endr
    .if (\count) & 1
    mov rax, r9
    .endif
    adox rax, rcx
    sbb rax, -1
.endm

    lw_prologue 7, 0, 5
    mov r10, rcx
    mov r11, rdx
    mov r14, r8
    xor ecx, ecx
    lea rdi, [rdi + 8 * rdx - 8]
    mov r12, qword ptr [rdi + 8 * {k} + 16]
    mov r13, qword ptr [rdi + 8 * {k} + 8]
    .p2align 4
2:
    // Divide r12:r13:rbx by the top of d, as `PairReciprocal::div_rem` does, into rdx and r13:rbx.
    cmp r12, qword ptr [rsi + 8 * {k} + 8]
    jae 9f
    mov rdx, r12
    mulx rdx, r9, r14
    add r9, r13
    adc rdx, r12
    mov rbx, qword ptr [rdi + 8 * {k}]
    sub rbx, qword ptr [rsi + 8 * {k}]
    sbb r13, qword ptr [rsi + 8 * {k} + 8]
    mov rax, qword ptr [rsi + 8 * {k} + 8]
    imul rax, rdx
    sub r13, rax
    mulx r8, rax, qword ptr [rsi + 8 * {k}]
    sub rbx, rax
    sbb r13, r8
    xor eax, eax
    xor r8d, r8d
    cmp r13, r9
    cmovae rax, qword ptr [rsi + 8 * {k}]
    cmovae r8, qword ptr [rsi + 8 * {k} + 8]
    adc rdx, rcx
    add rbx, rax
    adc r13, r8
    cmp r13, qword ptr [rsi + 8 * {k} + 8]
    jae 8f
22:
    mov qword ptr [r10 + 8 * r11 - 8], rdx

    .if {k} == 0
    xor eax, eax
    .elseif {k} < 9
    lw_sub_mul 0, {k}
    sub rbx, rax
    .else
    // The top three limbs go apart, and the borrow from the others almost never gets past two of
    // them. So the next estimate need not wait for the whole row.
    lw_sub_mul {k}-3, 3
    mov rbp, rax
    lw_sub_mul 0, {k}-3
    sub qword ptr [rdi + 8 * {k} - 24], rax
    sbb qword ptr [rdi + 8 * {k} - 16], rcx
    jc 7f
3:
    sub rbx, rbp
    .endif
    sbb r13, rcx
    mov qword ptr [rdi + 8 * {k}], rbx
    mov qword ptr [rdi + 8 * {k} + 8], r13
    jc 5f
4:
    mov r12, r13
    mov r13, rbx
    sub rdi, 8
    dec r11
    jnz 2b
9:
    mov rax, r11
    lw_return 7

    // The remainder of the top limbs may still hold the divisor once.
8:
    mov rax, r13
    cmp rbx, qword ptr [rsi + 8 * {k}]
    sbb rax, qword ptr [rsi + 8 * {k} + 8]
    jb 22b
    sub rbx, qword ptr [rsi + 8 * {k}]
    mov r13, rax
    inc rdx
    jmp 22b

    // The estimate was one too large, so d goes back in. The index counts up to zero.
5:
    dec qword ptr [r10 + 8 * r11 - 8]
    mov r8, -({k} + 2)
    clc
6:
    mov rax, qword ptr [rsi + 8 * r8 + 8 * {k} + 16]
    adc qword ptr [rdi + 8 * r8 + 8 * {k} + 16], rax
    inc r8
    jnz 6b
    mov rbx, qword ptr [rdi + 8 * {k}]
    mov r13, qword ptr [rdi + 8 * {k} + 8]
    jmp 4b

    .if {k} >= 9
7:
    sub qword ptr [rdi + 8 * {k} - 8], 1
    adc rbp, rcx
    jmp 3b
    .endif
.purgem lw_limb
.purgem lw_sub_mul
