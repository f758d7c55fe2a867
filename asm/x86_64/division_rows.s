// Long division of a[0 .. rows + k + 2] by d[0 .. k + 2], a quotient limb at a time from the top.
// It stops before a row that has the top limb of d, and returns how many rows are left.
// rdi = a, rsi = d, rdx = rows >= 1, rcx = quotient. r8 points to three limbs: the reciprocal of d's top
// two limbs, k <= 38, and a slack.
//
// Each k has a loop of its own. Once the rows left and the slack are no more than k together, the
// lowest limbs of d and of a are dropped, and the next row is in the next loop.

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

.macro lw_loop k
    .p2align 4
6:
70\k:
2:
    // Divide r12:r13:rbx by the top of d, as `PairReciprocal::div_rem` does, into rdx and r13:rbx.
    cmp r12, qword ptr [rsi + 8 * \k + 8]
    jae 9f
    mov rdx, r12
    mulx rdx, r9, r14
    add r9, r13
    adc rdx, r12
    mov rbx, qword ptr [rdi + 8 * \k]
    sub rbx, qword ptr [rsi + 8 * \k]
    sbb r13, qword ptr [rsi + 8 * \k + 8]
    mov rax, qword ptr [rsi + 8 * \k + 8]
    imul rax, rdx
    sub r13, rax
    mulx r8, rax, qword ptr [rsi + 8 * \k]
    sub rbx, rax
    sbb r13, r8
    xor eax, eax
    xor r8d, r8d
    cmp r13, r9
    cmovae rax, qword ptr [rsi + 8 * \k]
    cmovae r8, qword ptr [rsi + 8 * \k + 8]
    adc rdx, rcx
    add rbx, rax
    adc r13, r8
    cmp r13, qword ptr [rsi + 8 * \k + 8]
    jae 8f
22:
    mov qword ptr [r10 + 8 * r11 - 8], rdx

    .if \k == 0
    xor eax, eax
    .elseif \k < 9
    lw_sub_mul 0, \k
    sub rbx, rax
    .else
    // The top three limbs go apart, and the borrow from the others almost never gets past two of
    // them. So the next estimate need not wait for the whole row.
    lw_sub_mul \k-3, 3
    mov rbp, rax
    lw_sub_mul 0, \k-3
    sub qword ptr [rdi + 8 * \k - 24], rax
    sbb qword ptr [rdi + 8 * \k - 16], rcx
    jc 7f
3:
    sub rbx, rbp
    .endif
    sbb r13, rcx
    mov qword ptr [rdi + 8 * \k], rbx
    mov qword ptr [rdi + 8 * \k + 8], r13
    jc 5f
4:
    mov r12, r13
    mov r13, rbx
    sub rdi, 8
    dec r11
    jz 9f
    lea rax, [r11 + r15]
    cmp rax, \k
    ja 2b
    add rsi, 8
    add rdi, 8
    jmp 6f

    // The remainder of the top limbs may still hold the divisor once.
8:
    mov rax, r13
    cmp rbx, qword ptr [rsi + 8 * \k]
    sbb rax, qword ptr [rsi + 8 * \k + 8]
    jb 22b
    sub rbx, qword ptr [rsi + 8 * \k]
    mov r13, rax
    inc rdx
    jmp 22b

    // The estimate was one too large, so d goes back in. The index counts up to zero.
5:
    dec qword ptr [r10 + 8 * r11 - 8]
    mov r8, -(\k + 2)
    clc
23:
    mov rax, qword ptr [rsi + 8 * r8 + 8 * \k + 16]
    adc qword ptr [rdi + 8 * r8 + 8 * \k + 16], rax
    inc r8
    jnz 23b
    mov rbx, qword ptr [rdi + 8 * \k]
    mov r13, qword ptr [rdi + 8 * \k + 8]
    jmp 4b

    .if \k >= 9
7:
    sub qword ptr [rdi + 8 * \k - 8], 1
    adc rbp, rcx
    jmp 3b
    .endif
.endm

    lw_prologue 8, 0, 5
    mov r10, rcx
    mov r11, rdx
    mov r14, qword ptr [r8]
    mov rax, qword ptr [r8 + 8]
    mov r15, qword ptr [r8 + 16]
    xor ecx, ecx
    lea rdi, [rdi + 8 * rdx - 8]
    mov r12, qword ptr [rdi + 8 * rax + 16]
    mov r13, qword ptr [rdi + 8 * rax + 8]
    lea rdx, [rip + 24f]
    lea rax, [rdx + 8 * rax]
    notrack jmp rax

    .p2align 3
24:
    .irp k, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38
    jmp 70\k\()f
    .p2align 3
    .endr
    .irp k, 38, 37, 36, 35, 34, 33, 32, 31, 30, 29, 28, 27, 26, 25, 24, 23, 22, 21, 20, 19, 18, 17, 16, 15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0
    lw_loop \k
    .endr
6:
9:
    mov rax, r11
    lw_return 8
.purgem lw_limb
.purgem lw_sub_mul
.purgem lw_loop
